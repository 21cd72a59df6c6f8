package chip8.octo.project;

import chip8.octo.AssemblyException;
import chip8.octo.Source;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Decides which lines of one file count, by its {@code :if}s and the options. */
final class Conditions {
    private static final int MAX_DEPTH = 64;
    private static final Pattern ZERO = Pattern.compile("[-+]?(0[xXb])?0++");

    private record Block(Directive opening, boolean holds, boolean inElse) {}

    private final Set<String> options;
    private final Deque<Block> open = new ArrayDeque<>();

    private Conditions(Set<String> options) {
        this.options = options;
    }

    /** The numbers of the lines that count. Each {@code :const} among them changes the options. */
    static BitSet keptLines(Source file, Set<String> options, Consumer<AssemblyException> report) {
        Conditions conditions = new Conditions(options);
        BitSet kept = new BitSet();
        for (int line = 1; line <= file.lineCount(); line++) {
            boolean before = conditions.hold();
            try {
                Directive.at(file, line).ifPresent(conditions::read);
            } catch (AssemblyException mistake) {
                report.accept(mistake);
            }
            kept.set(line, before || conditions.hold());
        }
        if (!conditions.open.isEmpty()) {
            Directive opening = conditions.open.element().opening();
            report.accept(opening.error("this '" + opening.name() + "' has no ':end' in its file"));
        }
        return kept;
    }

    private boolean hold() {
        return open.isEmpty() || open.stream().allMatch(Block::holds);
    }

    private void read(Directive directive) {
        switch (directive.name()) {
            case ":if" -> begin(directive, true);
            case ":unless" -> begin(directive, false);
            case ":else" -> {
                Block block = close(directive);
                open.push(new Block(block.opening(), !block.holds(), true));
                if (block.inElse()) {
                    throw directive.error("the '" + block.opening().name() + "' of line "
                            + block.opening().line() + " already has an ':else'");
                }
            }
            case ":end" -> close(directive);
            case ":const" -> constant(directive.arguments());
            default -> {}
        }
    }

    private void begin(Directive directive, boolean wanted) {
        if (open.size() == MAX_DEPTH) {
            throw directive.error("conditions may be nested " + MAX_DEPTH + " deep");
        }
        // The block opens even if its line is wrong, so that its ':end' is no second error.
        boolean set = directive.arguments().stream().limit(1).anyMatch(options::contains);
        open.push(new Block(directive, set == wanted, false));
        directive.onlyArgument("the name of an option");
    }

    private Block close(Directive directive) {
        directive.requireAtMost(0);
        if (open.isEmpty()) {
            throw directive.error("this '" + directive.name() + "' has no ':if' or ':unless' in its file");
        }
        return open.pop();
    }

    private void constant(List<String> arguments) {
        if (!hold() || arguments.size() < 2) {
            return;
        }
        if (ZERO.matcher(arguments.get(1)).matches()) {
            options.remove(arguments.get(0));
        } else {
            options.add(arguments.get(0));
        }
    }
}

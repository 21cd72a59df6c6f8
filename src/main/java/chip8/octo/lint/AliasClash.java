package chip8.octo.lint;

import chip8.analysis.RowRunner;
import chip8.analysis.Successors;
import chip8.octo.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two aliases of one register, of which one is written while the other still has a value to be read. */
final class AliasClash {
    /** No statement names a register later than this: {@code if a == b}, {@code i := hex a}. */
    private static final int LONGEST_STATEMENT = 4;

    /** Bounds on the search: the aliases that are followed, and those of one register that each is held against. */
    private static final int MAX_ALIASES = 200;

    private static final int MAX_SHARERS = 16;

    private record Alias(String name, int register) {}

    private final Code code;
    private final Paths paths;
    private final Map<Alias, BitSet> writes = new LinkedHashMap<>();
    private final Map<Alias, BitSet> reads = new HashMap<>();

    /** For each name, the number of statements before its definition. */
    private final Map<String, Integer> blocks = new HashMap<>();

    AliasClash(Paths paths, Values values) {
        this.code = paths.code;
        this.paths = paths;
        Set<String> names = code.assembly().aliasesAt(0).keySet();
        List<Word> words =
                names.size() < 2 ? List.of() : Word.allOf(code.assembly().source());
        int[] starts = words.stream().mapToInt(Word::start).toArray();
        Set<Integer> statements = code.addresses().mapToObj(code::startOf).collect(Collectors.toSet());
        int passed = 0;
        for (int index = 1; index < starts.length; index++) {
            passed += statements.contains(starts[index]) ? 1 : 0;
            if (words.get(index - 1).text().equals(":alias")) {
                blocks.putIfAbsent(words.get(index).text(), passed);
            }
        }
        values.addresses().forEach(address -> {
            int first = Arrays.binarySearch(starts, code.startOf(address));
            for (int index = first; first >= 0 && index < Math.min(first + LONGEST_STATEMENT, starts.length); index++) {
                if (index > first && statements.contains(starts[index])) {
                    break;
                } else if (names.contains(words.get(index).text())) {
                    note(address, words.get(index).text(), index == first);
                }
            }
        });
    }

    private void note(int address, String name, boolean isTarget) {
        Alias alias = new Alias(name, code.assembly().aliasesAt(address).getOrDefault(name, 0));
        if (isTarget && Paths.has(paths.writes(address), alias.register())) {
            writes.computeIfAbsent(alias, unused -> new BitSet()).set(address);
        }
        if (Paths.has(paths.reads(address), alias.register())
                && !code.at(address).op().row().octo().startsWith("save")) {
            reads.computeIfAbsent(alias, unused -> new BitSet()).set(address);
        }
    }

    Stream<Warning> warnings() {
        List<Alias> variables = writes.keySet().stream()
                .filter(alias -> reads.containsKey(alias) && alias.register() != Paths.FLAG)
                .toList();
        Set<Integer> blamed = new HashSet<>();
        List<Warning> warnings = new ArrayList<>();
        for (Alias victim : variables.subList(0, Math.min(variables.size(), MAX_ALIASES))) {
            List<Alias> others = variables.stream()
                    .filter(other -> other.register() == victim.register() && !other.equals(victim))
                    .limit(MAX_SHARERS)
                    .toList();
            for (Alias other : others) {
                if (!blamed.contains(victim.register())) {
                    clash(victim, other, true)
                            .or(() -> clash(other, victim, false).flatMap(mutual -> clash(victim, other, false)))
                            .ifPresent(warning -> {
                                blamed.add(victim.register());
                                warnings.add(warning);
                            });
                }
            }
        }
        return warnings.stream();
    }

    /** A clash on only some paths may be one that the game never takes, so it counts only if it goes both ways. */
    private Optional<Warning> clash(Alias victim, Alias other, boolean onEveryPath) {
        BitSet own = writes.getOrDefault(victim, new BitSet());
        BitSet foreign = writes.getOrDefault(other, new BitSet());
        BitSet wanted = reads.getOrDefault(victim, new BitSet());
        int register = victim.register();
        IntPredicate changes = at -> Paths.has(paths.mayChange(at), register);
        // A routine that names registers for itself borrows them knowingly.
        boolean together = blocks.getOrDefault(victim.name(), -1).equals(blocks.get(other.name()));
        IntPredicate spoils = at -> changes.test(at)
                && (together || Paths.has(paths.writes(at) & ~paths.reads(at), register))
                && paths.during(at).anyMatch(foreign::get)
                && paths.during(at).noneMatch(inner -> inner != at && paths.isCall(inner) && changes.test(inner))
                && paths.during(at).noneMatch(own::get);
        BitSet intact = onward(own, changes);
        for (int write : intact.stream().filter(spoils).toArray()) {
            int read = onward(RowRunner.only(write), changes.and(spoils.negate())).stream()
                    .filter(at -> wanted.get(at)
                            || (!changes.test(at) && paths.during(at).anyMatch(wanted::get)))
                    .filter(at -> !onEveryPath || !intact.get(at))
                    .findFirst()
                    .orElse(-1);
            if (read >= 0) {
                return Optional.of(new Warning(
                        "alias-clash",
                        paths.during(write).filter(foreign::get).findFirst().orElse(write),
                        "'" + other.name() + "' and '" + victim.name() + "' are both " + Paths.name(register)
                                + ", so this overwrites '" + victim.name() + "' before " + code.line(read)
                                + " reads it",
                        "Give one of the aliases another register."));
            }
        }
        return Optional.empty();
    }

    /** What can follow some instructions in their routines, up to and including those that end the search. */
    private BitSet onward(BitSet from, IntPredicate ends) {
        List<Integer> starts =
                from.stream().boxed().flatMap(at -> paths.next(at).stream()).toList();
        return Successors.reachable(starts, at -> ends.test(at) ? List.of() : paths.next(at));
    }
}

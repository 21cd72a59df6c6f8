package chip8.debug;

import chip8.core.State;
import chip8.core.text.Hex;
import chip8.io.Numbers;
import chip8.octo.Assembly;
import chip8.octo.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The debugger's commands, for standard input and for the window's console alike. */
public final class Commands {
    private static final int LISTED_LINES = 11;
    private static final Pattern CONDITION = Pattern.compile("(?i)\\sif\\s");
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\[.*?]|[^\\s=:]+)(?:\\s*:?=\\s*|\\s+)(.+)");

    private record Entry(
            String name, String shorthand, String arguments, String help, BiConsumer<Commands, String> action) {}

    private static final List<Entry> TABLE = List.of(
            new Entry(
                    "break",
                    "b",
                    "ADDRESS [if EXPR]",
                    "Stop before an instruction. 'line N' is a place too. Alone, list the stops.",
                    (c, rest) -> c.addStop(Breakpoints.Kind.ADDRESS, rest)),
            new Entry(
                    "watch",
                    "w",
                    "ADDRESS [if EXPR]",
                    "Stop after a write to a byte.",
                    (c, rest) -> c.addStop(Breakpoints.Kind.WATCH, rest)),
            new Entry("delete", "d", "[NUMBER]", "Remove one stop, or all.", Commands::delete),
            new Entry("continue", "c", "", "Run to the next stop.", (c, rest) -> c.debugger.resume()),
            new Entry(
                    "step",
                    "s",
                    "[N]",
                    "Run exactly N instructions. While FX0A waits, a step is a frame.",
                    (c, rest) -> c.debugger.step(count(rest))),
            new Entry("next", "n", "", "Step over a call.", (c, rest) -> c.debugger.stepOver()),
            new Entry("finish", "", "", "Run until this routine returns.", (c, rest) -> c.debugger.stepOut()),
            new Entry(
                    "until",
                    "u",
                    "ADDRESS",
                    "Run to an address.",
                    (c, rest) -> c.debugger.runTo(List.of(c.debugger.address(rest)))),
            new Entry(
                    "frame", "f", "[N]", "Run to the end of N frames.", (c, rest) -> c.debugger.runFrames(count(rest))),
            new Entry("back", "", "[N]", "Undo N steps.", (c, rest) -> c.debugger.back(count(rest))),
            new Entry(
                    "reverse-continue",
                    "rc",
                    "",
                    "Go back to the previous stop.",
                    (c, rest) -> c.debugger.reverseContinue()),
            new Entry(
                    "print",
                    "p",
                    "EXPR",
                    "Show a value.",
                    (c, rest) -> c.debugger.say(rest + " = " + Expression.format(c.debugger.evaluate(rest)))),
            new Entry(
                    "who",
                    "",
                    "pixel X Y | mem ADDRESS | vX | i",
                    "Name the last instruction that wrote it.",
                    Commands::who),
            new Entry(
                    "set",
                    "",
                    "TARGET EXPR",
                    "Change a register, a timer or [ADDRESS]. In the past, this starts a new future.",
                    Commands::set),
            new Entry("list", "l", "[ADDRESS]", "Show the code around PC, or around an address.", Commands::list),
            new Entry("stack", "bt", "", "Show the calls that led here.", (c, rest) -> c.stack()),
            new Entry("help", "h", "", "Show this table.", (c, rest) -> c.debugger.say(help())),
            new Entry("quit", "q", "", "Leave the debugger.", (c, rest) -> c.quit.run()));

    private final Debugger debugger;
    private final Runnable quit;

    public Commands(Debugger debugger, Runnable quit) {
        this.debugger = debugger;
        this.quit = quit;
    }

    /** Does one line. A mistake in it is an {@link IllegalArgumentException}, and changes nothing. */
    public void execute(String line) {
        String[] words = (line.replaceAll("[\\h\\uFEFF]", " ").strip() + " ").split(" ", 2);
        String name = words[0].toLowerCase(Locale.ROOT);
        String rest = words[1].strip();
        if (name.isEmpty() || name.startsWith("#")) {
            return;
        }
        Entry entry = TABLE.stream()
                .filter(each -> each.name().equals(name) || each.shorthand().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + words[0] + "' is no command ('help' lists them)"
                        + Spelling.hint(name, TABLE.stream().map(Entry::name).toList())));
        boolean needsArguments = !entry.arguments().isEmpty()
                && !entry.arguments().startsWith("[")
                && !entry.name().equals("break");
        if (rest.isEmpty()
                ? needsArguments
                : entry.arguments().isEmpty() && !entry.name().equals("help")) {
            throw usage(entry.name());
        }
        entry.action().accept(this, rest);
    }

    private static IllegalArgumentException usage(String name) {
        return new IllegalArgumentException(("usage: " + name + " "
                        + TABLE.stream()
                                .filter(entry -> entry.name().equals(name))
                                .findFirst()
                                .orElseThrow()
                                .arguments())
                .strip());
    }

    private static String help() {
        return TABLE.stream()
                        .map(entry -> "%-38s %s"
                                .formatted(
                                        entry.name() + (entry.shorthand().isEmpty() ? "" : ", " + entry.shorthand())
                                                + " " + entry.arguments(),
                                        entry.help()))
                        .collect(Collectors.joining("\n"))
                + "\nAn expression may use v0 to vF, i, pc, dt, st, [address], labels, constants, aliases and C's operators."
                + "\nIn machine code, the host's registers are $A, $R3 and so on.";
    }

    private static long count(String text) {
        return text.isEmpty() ? 1 : Numbers.parse(text, 0, Integer.MAX_VALUE);
    }

    private void addStop(Breakpoints.Kind kind, String rest) {
        if (rest.isEmpty()) {
            debugger.say(
                    debugger.breakpoints().isEmpty()
                            ? "there are no stops"
                            : debugger.breakpoints().all().stream()
                                    .map(Object::toString)
                                    .collect(Collectors.joining("\n")));
            return;
        }
        String[] parts = CONDITION.split(rest, 2);
        String place = parts[0].strip();
        boolean onLine = kind == Breakpoints.Kind.ADDRESS && place.matches("(?i)line +\\d+");
        debugger.say(debugger.add(
                        onLine ? Breakpoints.Kind.LINE : kind,
                        onLine ? place.substring("line".length()).strip() : place,
                        parts.length > 1 ? parts[1].strip() : "")
                .toString());
    }

    /** A stop goes by its number, and else by its address. */
    private void delete(String rest) {
        int which = rest.isEmpty() ? 0 : debugger.evaluate(rest);
        if (!debugger.breakpoints().remove(point -> rest.isEmpty() || point.number() == which)
                && !rest.isEmpty()
                && !debugger.breakpoints().remove(point -> point.addresses().contains(which))) {
            throw new IllegalArgumentException("there is no stop " + rest + "; 'break' lists them");
        }
    }

    private void who(String rest) {
        Who who = new Who(debugger.timeline());
        List<String> words = List.of(rest.split("[ ,]+"));
        String kind = words.get(0).toLowerCase(Locale.ROOT);
        int register =
                Expression.register(rest, debugger.vocabulary(), debugger.now().pc());
        Optional<Who.Writer> writer;
        if (register >= 0) {
            writer = who.register(register);
        } else if (kind.equals("pixel") && words.size() == 3) {
            writer = who.pixel(debugger.evaluate(words.get(1)), debugger.evaluate(words.get(2)));
        } else if (kind.equals("mem") && words.size() > 1) {
            writer = who.memory(debugger.address(rest.substring(kind.length()).strip()));
        } else if (rest.equalsIgnoreCase("i")) {
            writer = who.index();
        } else {
            throw usage("who");
        }
        debugger.say(who.describe(writer, debugger.vocabulary()));
    }

    private void set(String rest) {
        Matcher parts = ASSIGNMENT.matcher(rest);
        if (!parts.matches()) {
            throw usage("set");
        }
        debugger.set(parts.group(1), parts.group(2));
    }

    private void list(String rest) {
        Vocabulary vocabulary = debugger.vocabulary();
        Assembly assembly = vocabulary.assembly();
        if (rest.isEmpty() && debugger.routine() != null) {
            debugger.hostCode(LISTED_LINES)
                    .forEach(line -> debugger.say("   " + Hex.address(line.address()) + "  " + line.text()));
            return;
        }
        State now = debugger.now();
        int centre = rest.isEmpty() ? now.pc() : debugger.address(rest);
        for (int offset = -LISTED_LINES / 2; offset <= LISTED_LINES / 2; offset++) {
            int line = vocabulary.line(centre) + offset;
            int address = (centre + 2 * offset) & (now.memory().size() - 1);
            if (assembly == null || vocabulary.line(centre) == 0) {
                debugger.say((address == now.pc() ? "=> " : "   ") + Hex.address(address) + "  "
                        + Hex.digits(now.memory().word(address), 4) + "  "
                        + vocabulary.statement(now.memory(), address));
            } else if (line >= 1 && line <= assembly.source().lineCount()) {
                debugger.say("%s %4d  %s"
                        .formatted(
                                line == vocabulary.line(now.pc()) ? "=>" : "  ",
                                line,
                                assembly.source().line(line)));
            }
        }
    }

    private void stack() {
        List<Integer> addresses = debugger.callStack();
        for (int level = 0; level < addresses.size(); level++) {
            debugger.say("#" + level + " "
                    + debugger.vocabulary().describe(debugger.now().memory(), addresses.get(level)));
        }
    }
}

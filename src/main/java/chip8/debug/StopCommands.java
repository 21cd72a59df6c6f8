package chip8.debug;

import chip8.core.text.Hex;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The commands that say where to stop. */
final class StopCommands {
    private static final Pattern CONDITION = Pattern.compile("(?i)\\sif\\s");

    private final Debugger debugger;

    StopCommands(Debugger debugger) {
        this.debugger = debugger;
    }

    void addBreakpoint(String text) {
        if (text.isEmpty()) {
            list();
            return;
        }
        TypedPlace place = TypedPlace.parse(subject(text), debugger.vocabulary());
        Breakpoints.Point point = place.isLine()
                ? debugger.add(Breakpoints.Kind.LINE, Integer.toString(place.line()), condition(text))
                : debugger.add(Breakpoints.Kind.ADDRESS, place.text(), condition(text));
        debugger.say(point.toString());
        warnUnlessCode(place, point.addresses().get(0));
    }

    void addWatchpoint(String text) {
        debugger.say(debugger.add(Breakpoints.Kind.WATCH, subject(text), condition(text))
                .toString());
    }

    void runUntil(String text) {
        TypedPlace place = TypedPlace.parse(text, debugger.vocabulary());
        List<Integer> addresses = place.isLine()
                ? debugger.vocabulary().codeOn(place.line())
                : List.of(debugger.reader().address(text));
        warnUnlessCode(place, addresses.get(0));
        debugger.runTo(addresses);
    }

    void delete(String text) {
        debugger.breakpoints().remove(chosen(text)::contains);
    }

    void setEnabled(String text, boolean enabled) {
        List<Breakpoints.Point> chosen = chosen(text);
        debugger.breakpoints().setEnabled(chosen::contains, enabled);
        chosen.forEach(point -> debugger.say(point.switched(enabled).toString()));
    }

    private void list() {
        List<Breakpoints.Point> all = debugger.breakpoints().all();
        debugger.say(
                all.isEmpty()
                        ? "there are no stops"
                        : all.stream().map(Object::toString).collect(Collectors.joining("\n")));
    }

    /** It is only a warning, because a program may write code anywhere, and machine code is data to the assembler. */
    private void warnUnlessCode(TypedPlace place, int address) {
        Vocabulary vocabulary = debugger.vocabulary();
        if (!vocabulary.mayBeCode(address)) {
            boolean mayMeanLine = vocabulary.assembly() != null && place.text().matches("\\d+");
            debugger.say("warning: the program has no instruction at " + Hex.address(address)
                    + ", so it may never stop there"
                    + (mayMeanLine ? "; for the line, write 'line " + place.text() + "'" : ""));
        }
    }

    /** A stop goes by its number, and else by its address. No text means all of them. */
    private List<Breakpoints.Point> chosen(String text) {
        List<Breakpoints.Point> all = debugger.breakpoints().all();
        if (text.isEmpty()) {
            return all;
        }
        int which = debugger.reader().evaluate(text);
        List<Breakpoints.Point> found =
                all.stream().filter(point -> point.number() == which).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(point -> point.addresses().contains(which))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException("there is no stop " + text + "; 'break' lists them");
        }
        return found;
    }

    private static String subject(String text) {
        return CONDITION.split(text, 2)[0].strip();
    }

    private static String condition(String text) {
        String[] parts = CONDITION.split(text, 2);
        return parts.length > 1 ? parts[1].strip() : "";
    }
}

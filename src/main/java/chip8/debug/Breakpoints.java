package chip8.debug;

import chip8.core.Draft;
import chip8.core.text.Hex;
import chip8.io.Numbers;
import chip8.octo.Assembly;
import chip8.octo.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The breakpoints and watchpoints, which outlive a reload of the program. */
public final class Breakpoints {
    /** What a stop is tied to. */
    public enum Kind {
        ADDRESS,
        LINE,
        SOURCE,
        WATCH
    }

    /**
     * One stop.
     *
     * @param place an expression, a line's number or the name of a {@code :breakpoint}
     * @param condition an expression, or nothing
     */
    public record Point(
            int number, Kind kind, String place, String condition, List<Integer> addresses, Expression.Value test) {
        @Override
        public String toString() {
            String where = addresses.stream().map(Hex::address).collect(Collectors.joining(" "));
            return (kind == Kind.WATCH ? "watchpoint " : "breakpoint ") + number + " at " + where
                    + (kind == Kind.LINE
                            ? " (line " + place + ")"
                            : Character.isDigit((place + "0").charAt(0)) ? "" : " (" + place + ")")
                    + (condition.isEmpty() ? "" : " if " + condition);
        }
    }

    private final List<Point> points = new ArrayList<>();
    private final BitSet addresses = new BitSet();
    private @Nullable Source source;
    private int numbered;

    public List<Point> all() {
        return List.copyOf(points);
    }

    public boolean isAt(int address) {
        return addresses.get(address);
    }

    boolean isEmpty() {
        return points.isEmpty();
    }

    Point add(Kind kind, String place, String condition, Vocabulary vocabulary, Draft machine) {
        Point point = resolve(numbered + 1, kind, place, condition, vocabulary, machine);
        numbered++;
        points.add(point);
        index();
        return point;
    }

    /** Says whether there was any such point. */
    public boolean remove(Predicate<Point> which) {
        boolean removed = points.removeIf(which);
        index();
        return removed;
    }

    private void index() {
        addresses.clear();
        points.stream()
                .filter(point -> point.kind() != Kind.WATCH)
                .forEach(point -> point.addresses().forEach(addresses::set));
    }

    private static Point resolve(
            int number, Kind kind, String place, String condition, Vocabulary vocabulary, Draft machine) {
        List<Integer> where = kind == Kind.LINE
                ? codeOn(Numbers.parseInt(place, 1, Integer.MAX_VALUE), vocabulary)
                : List.of(Debugger.address(
                        place,
                        vocabulary,
                        machine,
                        kind == Kind.ADDRESS && machine.cpu.host() != null ? 0xFFFF : machine.ram.size() - 1));
        return new Point(
                number,
                kind,
                place,
                condition,
                where,
                condition.isEmpty() ? any -> 1 : Expression.parse(condition, vocabulary, where.get(0)));
    }

    private static List<Integer> codeOn(int line, Vocabulary vocabulary) {
        List<Integer> where = vocabulary.assembly() == null
                ? List.of()
                : vocabulary.assembly().addressesOf(line);
        if (where.isEmpty()) {
            throw new IllegalArgumentException("line " + line + " has no code");
        }
        return where;
    }

    /** Finds every point again in a new build, and tells of those that have lost their place. */
    void rebind(Vocabulary vocabulary, Draft machine, Consumer<String> log) {
        Assembly assembly = vocabulary.assembly();
        List<Point> old = all();
        points.clear();
        for (Point point : old) {
            try {
                if (point.kind() != Kind.SOURCE) {
                    String place = point.kind() == Kind.LINE && source != null && assembly != null
                            ? Integer.toString(follow(Integer.parseInt(point.place()), source, assembly.source()))
                            : point.place();
                    points.add(resolve(point.number(), point.kind(), place, point.condition(), vocabulary, machine));
                }
            } catch (IllegalArgumentException gone) {
                log.accept("dropped " + point + ": " + gone.getMessage());
            }
        }
        source = assembly == null ? null : assembly.source();
        if (assembly != null) {
            assembly.breakpoints()
                    .forEach((address, name) ->
                            points.add(new Point(++numbered, Kind.SOURCE, name, "", List.of(address), any -> 1)));
        }
        index();
    }

    /** Where a line has gone after an edit: the one that is most like it, along with its neighbours, and else the nearest. */
    private static int follow(int line, Source before, Source after) {
        ToIntFunction<Integer> likeness = candidate -> IntStream.rangeClosed(-4, 4)
                .map(offset ->
                        text(before, line + offset).equals(text(after, candidate + offset)) ? offset == 0 ? 5 : 1 : 0)
                .sum();
        return IntStream.rangeClosed(1, after.lineCount())
                .boxed()
                .max(Comparator.comparingInt(likeness).thenComparingInt(candidate -> -Math.abs(candidate - line)))
                .orElse(line);
    }

    private static String text(Source source, int line) {
        return line < 1 || line > source.lineCount() ? "" : source.line(line).strip();
    }

    /** The breakpoint that stops the machine before its next instruction, or null. */
    @Nullable
    Point before(Draft machine, int pc) {
        return isAt(pc)
                ? first(
                        machine,
                        point -> point.kind() != Kind.WATCH && point.addresses().contains(pc))
                : null;
    }

    /** The watchpoint that stops the machine now that it has written these addresses, or null. */
    @Nullable
    Point after(Draft machine, IntPredicate written) {
        return first(
                machine,
                point -> point.kind() == Kind.WATCH
                        && written.test(point.addresses().get(0)));
    }

    private @Nullable Point first(Draft machine, Predicate<Point> applies) {
        for (Point point : points) {
            try {
                if (applies.test(point) && point.test().in(machine) != 0) {
                    return point;
                }
            } catch (IllegalArgumentException divisionByZero) {
                return point;
            }
        }
        return null;
    }
}

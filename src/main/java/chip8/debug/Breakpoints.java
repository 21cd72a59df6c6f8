package chip8.debug;

import chip8.core.MachineView;
import chip8.octo.Assembly;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
     * @param place an expression, a range, a line of the joined source or the name of a {@code :breakpoint}
     * @param condition an expression, or nothing
     */
    public record Point(
            int number,
            Kind kind,
            String place,
            String condition,
            Target target,
            Expression.Value test,
            boolean enabled) {
        /** None, if it watches a register. */
        public List<Integer> addresses() {
            return target.addresses();
        }

        Point switched(boolean on) {
            return new Point(number, kind, place, condition, target, test, on);
        }

        /** Whether its condition holds. One that cannot be worked out stops the program too. */
        boolean holds(MachineView machine) {
            try {
                return test.in(machine) != 0;
            } catch (IllegalArgumentException divisionByZero) {
                return true;
            }
        }

        @Override
        public String toString() {
            return (kind == Kind.WATCH ? "watchpoint " : "breakpoint ") + number + " " + target.describe(kind)
                    + (condition.isEmpty() ? "" : " if " + condition)
                    + (enabled ? "" : ", disabled");
        }
    }

    private final List<Point> points = new ArrayList<>();
    private final BitSet addresses = new BitSet();
    private final Map<Integer, Consumer<MachineView>> logsByNumber = new HashMap<>();
    private List<Point> watches = List.of();
    private @Nullable Vocabulary build;
    private int numbered;
    private int revision;

    public List<Point> all() {
        return List.copyOf(points);
    }

    /** Whether an enabled breakpoint is at this address. */
    public boolean isAt(int address) {
        return addresses.get(address);
    }

    boolean anyEnabled() {
        return !addresses.isEmpty() || !watches.isEmpty();
    }

    /** Goes up with every change. */
    int revision() {
        return revision;
    }

    /** The enabled watchpoints. */
    List<Point> watches() {
        return watches;
    }

    Point add(Kind kind, String place, String condition, Vocabulary vocabulary, MachineView machine, int scope) {
        Target target = Target.of(kind, place, vocabulary, machine, scope);
        Expression.Value test = test(condition, vocabulary, target);
        Point point = new Point(++numbered, kind, place, condition, target, test, true);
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

    public void setEnabled(Predicate<Point> which, boolean enabled) {
        points.replaceAll(point -> which.test(point) ? point.switched(enabled) : point);
        index();
    }

    /** Makes a breakpoint a logpoint: a run that passes it forward calls the log, and goes on. */
    public void logInstead(Point point, Consumer<MachineView> log) {
        logsByNumber.put(point.number(), log);
    }

    private void index() {
        revision++;
        addresses.clear();
        points.stream()
                .filter(point -> point.enabled() && point.kind() != Kind.WATCH)
                .forEach(point -> point.addresses().forEach(addresses::set));
        watches = points.stream()
                .filter(point -> point.enabled() && point.kind() == Kind.WATCH)
                .toList();
    }

    private static Expression.Value test(String condition, Vocabulary vocabulary, Target target) {
        return condition.isEmpty() ? any -> 1 : Expression.parse(condition, vocabulary, target.scope());
    }

    /** Finds every point again in a new build, and tells of those that have lost their place. */
    void rebind(Vocabulary vocabulary, MachineView machine, Consumer<String> log) {
        Vocabulary before = build == null ? vocabulary : build;
        if (build != null && vocabulary.isOfSameBuild(build)) {
            return;
        }
        build = vocabulary;
        List<Point> old = all();
        points.clear();
        for (Point point : old) {
            try {
                if (point.kind() != Kind.SOURCE) {
                    points.add(moved(point, before, vocabulary, machine));
                }
            } catch (IllegalArgumentException gone) {
                log.accept("dropped " + point + ": " + gone.getMessage());
            }
        }
        Assembly assembly = vocabulary.assembly();
        if (assembly != null) {
            assembly.breakpoints().forEach((address, name) -> addFromSource(address, name, old));
        }
        index();
    }

    private static Point moved(Point point, Vocabulary before, Vocabulary after, MachineView machine) {
        String place = point.kind() == Kind.LINE
                ? Integer.toString(before.lines().follow(Integer.parseInt(point.place()), after.lines()))
                : point.place();
        Target target =
                Target.of(point.kind(), place, after, machine, point.target().scope());
        Expression.Value test = test(point.condition(), after, target);
        return new Point(point.number(), point.kind(), place, point.condition(), target, test, point.enabled());
    }

    private void addFromSource(int address, String name, List<Point> old) {
        boolean enabled = old.stream()
                .noneMatch(point -> point.kind() == Kind.SOURCE && point.place().equals(name) && !point.enabled());
        points.add(new Point(++numbered, Kind.SOURCE, name, "", new Target(name, List.of(address)), any -> 1, enabled));
    }

    /** The breakpoint that stops the machine before its next instruction, or null. */
    @Nullable
    Point before(MachineView machine, int pc) {
        if (!isAt(pc)) {
            return null;
        }
        return enabledAt(pc)
                .filter(point -> !logsByNumber.containsKey(point.number()) && point.holds(machine))
                .findFirst()
                .orElse(null);
    }

    /** Calls the logpoints of an instruction that is about to run. */
    void log(MachineView machine, int pc) {
        if (!logsByNumber.isEmpty() && isAt(pc)) {
            enabledAt(pc).forEach(point -> {
                Consumer<MachineView> log = logsByNumber.get(point.number());
                if (log != null && point.holds(machine)) {
                    log.accept(machine);
                }
            });
        }
    }

    private Stream<Point> enabledAt(int pc) {
        return points.stream()
                .filter(point -> point.enabled() && point.kind() != Kind.WATCH)
                .filter(point -> point.addresses().contains(pc));
    }
}

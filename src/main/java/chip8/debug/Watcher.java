package chip8.debug;

import chip8.core.MachineView;
import chip8.core.text.Hex;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Compares what one watchpoint watches before and after a step. */
final class Watcher {
    private final Breakpoints.Point point;
    private final int register;
    private final int first;
    private final int[] before;

    /** Made before the step. */
    Watcher(Breakpoints.Point point, MachineView machine) {
        this.point = point;
        register = point.target().register();
        first = register >= 0 ? register : point.addresses().get(0);
        before = new int[register >= 0 ? 1 : point.addresses().size()];
        Arrays.setAll(before, offset -> read(machine, first + offset));
    }

    Breakpoints.Point point() {
        return point;
    }

    private int read(MachineView machine, int place) {
        return register >= 0 ? machine.v(place) : machine.read(place);
    }

    /**
     * Why to stop after the step at an address, or null. A change of value always counts as a write.
     *
     * @param registers a bit for each register that the step is known to have written
     * @param bytes the addresses that it is known to have written
     */
    @Nullable
    String reason(MachineView machine, int pc, int registers, IntPredicate bytes) {
        for (int place = first; place < first + before.length; place++) {
            boolean written = register >= 0 ? (registers >> register & 1) != 0 : bytes.test(place);
            int value = read(machine, place);
            if (written || value != before[place - first]) {
                String report = point + ": " + Hex.address(pc) + " wrote " + Expression.format(value)
                        + (before.length > 1 ? " to " + Hex.address(place) : "");
                return point.holds(machine) ? report : null;
            }
        }
        return null;
    }
}

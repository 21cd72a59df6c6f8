package chip8.debug;

import chip8.core.MachineView;
import chip8.core.Op;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How far into each frame a program worked before it began to wait, in instructions or in cycles. */
final class ProfileFrames {
    private final NavigableMap<Long, Integer> work = new TreeMap<>();
    private long frame = -1;
    private int polledAt;
    private int polledAfter;
    private boolean idle;

    /** Finding the timer still running twice in one place, or jumping to itself, is waiting for the next frame. */
    void beforeInstruction(MachineView machine, int word) {
        enter(machine.frame());
        Op op = machine.decode(word);
        if (!idle && op == Op.READ_DELAY && machine.delayTimer() > 0) {
            idle = polledAt == machine.pc();
            if (idle) {
                work.put(frame, polledAfter);
            }
            polledAt = machine.pc();
            polledAfter = work.getOrDefault(frame, 0);
        }
        idle |= op == Op.JUMP && machine.cpu().decode(word).jumpsToItself(machine.pc());
    }

    boolean isWaiting() {
        return idle;
    }

    void addInstruction() {
        work.merge(frame, idle ? 0 : 1, Integer::sum);
    }

    /** Work went on until a cycle, counted from the start of the machine's frame. It may reach into later frames. */
    void workedUntil(MachineView machine, int cycle, int frameLength) {
        enter(machine.frame());
        int left = idle ? 0 : cycle;
        long reached = frame;
        do {
            work.merge(reached++, Math.min(left, frameLength), Math::max);
            left -= frameLength;
        } while (left > 0);
    }

    /** For each frame up to this one in which the program ran. */
    List<Integer> upTo(long last) {
        return List.copyOf(work.headMap(last, true).values());
    }

    private void enter(long current) {
        if (current != frame) {
            frame = current;
            polledAt = -1;
            idle = false;
        }
    }
}

package chip8.play;

import chip8.core.Cells;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Interpreter;
import chip8.core.Runner;
import chip8.core.State;
import chip8.core.Status;

/** What speaks against going on from a moment of a game. */
public final class Outlook {
    private static final int JUMP = 0x1000;
    private static final int TRIAL_FRAMES = 120;
    private static final int TRIAL_TICKS = 500_000;

    private Outlook() {}

    /** Whether it has exited, crashed, or parked in a jump to itself, which is how most CHIP-8 games end. */
    public static boolean hasEnded(State state) {
        int pc = state.pc();
        return state.status().isFinal()
                || (state.status() instanceof Status.Running
                        && pc < JUMP
                        && state.memory().word(pc) == (JUMP | pc));
    }

    /** Whether a game that started with other flag registers would hold a copy of them, which it might write back. */
    public static boolean copiesFlags(Cpu cpu, State first, Cells otherFlags) {
        if (first.flags().equals(otherFlags)) {
            return false;
        }
        Draft other = new Draft(cpu, first);
        System.arraycopy(otherFlags.toArray(), 0, other.flags, 0, other.flags.length);
        State one = trial(cpu, first);
        State another = trial(cpu, other.freeze());
        return !one.v().equals(another.v()) || !one.memory().equals(another.memory());
    }

    private static State trial(Cpu cpu, State first) {
        Runner runner = new Runner(cpu, first, Interpreter.INSTANCE);
        State state = first;
        for (int frame = 0; frame < TRIAL_FRAMES && state.clock().ticks() < TRIAL_TICKS; frame++) {
            state = runner.advance(state, 0, TRIAL_TICKS);
        }
        return state;
    }
}

package chip8.play;

import chip8.analysis.Trial;
import chip8.core.Cells;
import chip8.core.Cpu;
import chip8.core.State;

/** What speaks against going on from a moment of a game. */
public final class Outlook {
    private static final Trial.Limit LIMIT = new Trial.Limit(120, 500_000);

    private Outlook() {}

    /** Whether a game that started with other flag registers would hold a copy of them, which it might write back. */
    public static boolean copiesFlags(Cpu cpu, State first, Cells otherFlags) {
        if (first.flags().equals(otherFlags)) {
            return false;
        }
        State one = Trial.run(cpu, first, LIMIT, Trial.Keys.NONE).state();
        State another = Trial.run(cpu, first.withFlags(otherFlags), LIMIT, Trial.Keys.NONE)
                .state();
        return !one.v().equals(another.v()) || !one.memory().equals(another.memory());
    }
}

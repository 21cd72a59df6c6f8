package chip8.check;

import chip8.core.MachineView;
import chip8.core.Status;
import java.util.Random;

/** Makes up key presses, the same ones for the same seed. */
final class SeededPlayer {
    static final int USUAL_PATIENCE = 10;

    private final Random random;
    private final int patience;
    private int held;

    /** @param patience the mean number of frames between changes of key */
    SeededPlayer(int seed, int patience) {
        this.patience = patience;
        random = new Random(seed);
    }

    /** The keys for the next frame, given those that the program asked about before this machine took it over. */
    int next(MachineView machine, int polledEarlier) {
        if (random.nextInt(patience) == 0) {
            boolean waits = machine.status() instanceof Status.Waiting;
            int polled = waits ? -1 : polledEarlier | machine.keysPolled();
            held = held != 0 && (waits || random.nextBoolean()) ? 0 : pick(polled);
            if (held != 0 && !waits && random.nextInt(4) == 0) {
                // Some moves take two keys, such as a jump to the side.
                held |= pick(polled);
            }
        }
        return held;
    }

    /** Mostly a key that the program has asked about. */
    private int pick(int polled) {
        int key = 1 << random.nextInt(16);
        for (int tries = 0; tries < 8 && (key & polled) == 0; tries++) {
            key = 1 << random.nextInt(16);
        }
        return key;
    }
}

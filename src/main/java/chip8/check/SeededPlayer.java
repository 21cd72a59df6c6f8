package chip8.check;

import java.util.Random;

/** Makes up key presses, the same ones for the same seed. */
final class SeededPlayer {
    private final Random random;
    private int held;

    SeededPlayer(int seed) {
        random = new Random(seed);
    }

    /** The keys for the next frame, given those that the program has asked about. */
    int next(int polled) {
        if (random.nextInt(10) == 0) {
            held = held != 0 && random.nextBoolean() ? 0 : pick(polled);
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

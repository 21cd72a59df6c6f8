package chip8.core;

/** A number of instructions, either in each frame or in each second. */
public record Speed(int instructions, boolean eachFrame) {
    public static final int MAX = 1_000_000_000;

    public Speed {
        if (instructions < 1 || instructions > MAX) {
            throw new IllegalArgumentException("a speed is from 1 to " + MAX + " instructions");
        }
    }

    public static Speed perFrame(int instructions) {
        return new Speed(instructions, true);
    }

    public static Speed perSecond(int instructions) {
        return new Speed(instructions, false);
    }

    /** This frame's share. Fractions are carried, so that every second gets exactly its due. */
    public int budget(long frame, int framesPerSecond) {
        if (eachFrame) {
            return instructions;
        }
        long inSecond = frame % framesPerSecond;
        return (int) ((inSecond + 1) * instructions / framesPerSecond - inSecond * instructions / framesPerSecond);
    }

    @Override
    public String toString() {
        return instructions + (eachFrame ? " instructions a frame" : " instructions a second");
    }
}

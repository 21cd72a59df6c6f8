package chip8.core.spec;

/** What decides how much a frame runs. */
public enum Timing {
    /** A number of instructions, whichever they are. */
    INSTRUCTIONS,
    /** The machine cycles that each instruction took on a COSMAC VIP. The speed and the display wait do not count. */
    VIP
}

package chip8.core.spec;

/** A group of instructions, which a platform has or lacks. */
public enum Feature {
    /** The 35 instructions of CHIP-8. */
    BASE,
    /** 0230, which clears the VIP's 64x64 screen. */
    TALL_SCREEN,
    /** The SUPER-CHIP 1.0 instructions. */
    SUPER,
    /** The scrolling of SUPER-CHIP 1.1. */
    SCROLL,
    /** What the DREAM 6800's interpreter does in its own way. */
    CHIPOS,
    /** The XO-CHIP instructions. */
    XO
}

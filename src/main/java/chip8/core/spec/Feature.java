package chip8.core.spec;

/** What a platform can have beyond its quirks and its speed. */
public enum Feature {
    /** The 35 instructions of CHIP-8. */
    BASE,
    /** A 64x64 screen, which 0230 clears. */
    TALL_SCREEN,
    /** The SUPER-CHIP 1.0 instructions. */
    SUPER,
    /** The scrolling of SUPER-CHIP 1.1. */
    SCROLL,
    /** The HP 48's display: always 128x64, with low resolution as 2x2 blocks. */
    HP48_SCREEN,
    /** The ways of the DREAM 6800's interpreter: 50 frames a second, 3x5 digits, and 16 rows for DXY0. */
    CHIPOS,
    /** The XO-CHIP instructions, two planes and 64 KB. */
    XO
}

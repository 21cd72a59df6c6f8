package chip8.host.dream6800;

import chip8.host.computer.MemoryMap;

/** The places in CHIPOS, the DREAM's firmware, and in its work area, that routines rely on. */
final class Chipos {
    // The work area. Each of these is a word, high byte first.
    static final int IRQ_HOOK = 0x00;
    static final int CALL_TARGET = 0x14;
    static final int CHIP8_PC = 0x22;
    static final int CHIP8_SP = 0x24;
    static final int INDEX = 0x26;
    static final int INSTRUCTION = 0x28;
    static final int VX_ADDRESS = 0x2A;

    // Each of these is a byte.
    static final int DELAY_TIMER = 0x20;
    static final int TONE_TIMER = 0x21;
    static final int VX_COPY = 0x2E;
    static final int VY_COPY = 0x2F;

    static final MemoryMap MEMORY_MAP = new MemoryMap(0x30, 0x60, 256);
    static final int MACHINE_STACK = 0x7F;
    static final int DISPLAY = 0x100;

    // The ROM, which is mirrored up to the end of memory.
    static final int START = 0xC000;
    static final int BYTES = 1024;
    static final int FETCH_LOOP = 0xC00C;
    static final int AFTER_CALL = 0xC03E;

    /** Passes an interrupt on to the routine that {@link #IRQ_HOOK} names. */
    static final int IRQ_ENTRY = 0xC3F3;

    /** The usual such routine, which counts the timers down. */
    static final int TIMER_ROUTINE = 0xC3E9;

    private Chipos() {}
}

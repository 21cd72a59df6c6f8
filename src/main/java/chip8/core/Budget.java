package chip8.core;

/** What a frame may spend on CHIP-8 instructions. It keeps its account in the draft, and nothing of its own. */
interface Budget {
    /** A frame begins. */
    void open();

    /** Whether this frame has room for the instruction at PC. */
    boolean hasRoom();

    /** Runs from one up to so many instructions, pays for them, and says how many. */
    int spend(Engine engine, int count);

    /** The program goes on, after a wait or a machine-code routine. */
    void resume();

    /** The frame ends. Its timers have yet to go down. */
    void close();
}

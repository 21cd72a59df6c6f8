package chip8.core;

/**
 * The real computer whose machine code 0NNN calls. It keeps nothing of its own: its registers are part of the state.
 * As an engine it runs the routine, an instruction a tick, and adds to the draft's cycles.
 */
@Internal
public interface Host extends Engine {
    /** Lays the machine out as the host had it, and enters the routine at an address. */
    void call(Draft draft, int address);

    /** The cycles in a frame that the display leaves to the CPU. */
    int cyclesPerFrame(Draft draft);

    /** Does what the frame interrupt does, and says whether machine code made a sound in the frame. */
    boolean endFrame(Draft draft);
}

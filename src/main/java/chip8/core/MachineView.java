package chip8.core;

/** A running machine, for those who only look at it. It shows each moment as it is, so it is not worth keeping. */
@Internal
public interface MachineView {
    Cpu cpu();

    int pc();

    int i();

    int v(int register);

    /** How many return addresses the stack holds. */
    int depth();

    /** A return address; the oldest is at level 0. */
    int stack(int level);

    int delayTimer();

    int soundTimer();

    int random();

    Status status();

    /** A bit for each key that the program has asked about. */
    int keysPolled();

    long frame();

    long ticks();

    /** What the host CPU has spent of this frame. */
    int cycles();

    Cells hostRegisters();

    int memorySize();

    /** The address, wrapped at the end of memory. */
    int wrap(int address);

    int read(int address);

    int word(int address);

    /** The word at PC. */
    int fetch();

    Op decode(int word);

    /** How many bytes DXYN would read at an address. */
    int spriteBytes(int address, int n);

    Screen screen();

    boolean isMegaMode();

    /** A number that changes whenever a pixel or its colour does. It costs far less than the whole screen. */
    int pixelLook(int x, int y);

    /** A pixel of the page that MegaChip draws on; -1 outside mega mode. */
    int hiddenRgb(int x, int y);

    /** This moment as a value. */
    State freeze();
}

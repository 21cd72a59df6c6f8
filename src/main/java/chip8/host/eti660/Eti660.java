package chip8.host.eti660;

import chip8.core.Draft;
import chip8.core.color.Blackout;
import chip8.host.cdp1802.Cdp1802;
import chip8.host.computer.Computer;
import chip8.host.computer.MemoryMap;
import chip8.host.vip.InterpreterBoard;
import java.nio.IntBuffer;

/** An ETI-660 with 3 KB, and without its monitor ROM. Output to ports, which real games use for colour, is ignored. */
public final class Eti660 extends InterpreterBoard {
    // Memory: the ROM, then the work area, the display and the program. All repeats every 4 KB.
    private static final MemoryMap MEMORY_MAP = new MemoryMap(0x470, 0x438, 384);
    private static final int ROM_BYTES = 0x400;
    private static final int DISPLAY = 0x480;
    private static final int AFTER_CALL = 0x227;

    // Devices: input from one port switches the display on, and from another off.
    private static final int DISPLAY_ON_PORT = 1;
    private static final int KEYPAD_PORT = 2;
    private static final int DISPLAY_OFF_PORT = 4;
    private static final int NO_KEY = 0xFF;

    private static final int FRAME_CYCLES = 312 * LINE_CYCLES;

    /** The interrupt routine keeps the CPU for all 192 lines. The 40 cycles around them are the VIP's. */
    private static final int DISPLAY_CYCLES = 192 * LINE_CYCLES + 40;

    private Eti660(Draft draft) {
        super(draft, MEMORY_MAP, AFTER_CALL);
    }

    public static Computer computer() {
        return new Computer(Cdp1802.MODEL, MEMORY_MAP, Eti660::new);
    }

    @Override
    protected void loadDevices(IntBuffer cells) {
        returnedTo = cells.get();
    }

    @Override
    protected void storeDevices(IntBuffer cells) {
        cells.put(returnedTo);
    }

    @Override
    protected int displayAddress() {
        return DISPLAY;
    }

    @Override
    protected int cyclesPerFrame() {
        return isDisplayOn() ? FRAME_CYCLES - DISPLAY_CYCLES : FRAME_CYCLES;
    }

    /** The display interrupts the CPU, and the monitor's routine then silences the buzzer. */
    @Override
    protected void endFrame() {
        registers.idle = false;
        if (registers.ie != 0 && isDisplayOn()) {
            registers.q = 0;
        }
    }

    private boolean isDisplayOn() {
        return !(draft.canvas.colors.get() instanceof Blackout);
    }

    @Override
    protected boolean isMissing(int address) {
        return isInRom(address);
    }

    private boolean isInRom(int address) {
        return draft.ram.wrap(address) < ROM_BYTES;
    }

    @Override
    protected int peek(int address) {
        return draft.ram.read(address);
    }

    @Override
    public void write(int address, int value) {
        if (!isInRom(address)) {
            draft.ram.write(address, value);
        }
    }

    @Override
    public int input(int port) {
        if (port == DISPLAY_ON_PORT) {
            draft.canvas.colors.set(null);
        } else if (port == DISPLAY_OFF_PORT) {
            draft.canvas.colors.set(new Blackout());
        }
        return port == KEYPAD_PORT ? NO_KEY : 0;
    }

    @Override
    public void output(int port, int value) {}
}

package chip8.host.vip;

import chip8.core.Draft;
import chip8.host.cdp1802.Cdp1802;
import chip8.host.computer.Computer;
import chip8.host.computer.MemoryMap;
import java.nio.IntBuffer;

/** A COSMAC VIP with 4 KB. What the monitor's interrupt routine does is done here, so it needs no firmware. */
public final class CosmacVip extends InterpreterBoard {
    // Memory: the interpreter at 0, its work area and the display at the top of RAM, and the monitor ROM.
    private static final MemoryMap MEMORY_MAP = new MemoryMap(0xEF0, 0xECF, 256);
    private static final int INTERPRETER_BYTES = 512;
    private static final int DISPLAY = 0xF00;
    private static final int MONITOR = 0x8000;
    private static final int MONITOR_BYTES = 512;

    // Places in the firmware.
    private static final int FETCH_LOOP = 0x1B;
    private static final int AFTER_CALL = 0x42;
    private static final int INTERRUPT_ROUTINE = 0x8146;

    /** Programs that switch the display off to think faster call this routine of the interpreter to switch it on again. */
    private static final int DISPLAY_ON_ROUTINE = 0x4B;

    private static final int DISPLAY_ON_CYCLES = 8;

    // Devices: input from the display's port switches it on, and output switches it off.
    private static final int DISPLAY_PORT = 1;
    private static final int KEYPAD_PORT = 2;
    private static final int KEYPAD_LINE = 3;

    private static final int FRAME_CYCLES = 3668;

    /** The interrupt routine keeps the CPU for all 128 lines, and for 40 more cycles around them. */
    private static final int DISPLAY_CYCLES = 128 * LINE_CYCLES + 40;

    private final byte[] firmware;

    /** The key that EF3 reports on. */
    private int keyLatch;

    private boolean displayOff;

    private CosmacVip(Draft draft, byte[] firmware) {
        super(draft, MEMORY_MAP, AFTER_CALL);
        this.firmware = firmware;
    }

    /** The firmware is empty if the user has none. */
    public static Computer computer(byte[] firmware) {
        int size = firmware.length;
        if (size != 0 && size != INTERPRETER_BYTES && size != INTERPRETER_BYTES + MONITOR_BYTES) {
            throw new IllegalArgumentException(
                    "the VIP takes its CHIP-8 interpreter (512 bytes), or that followed by its monitor ROM (1024 bytes)");
        }
        byte[] copy = firmware.clone();
        return new Computer(Cdp1802.MODEL, MEMORY_MAP, draft -> new CosmacVip(draft, copy));
    }

    @Override
    protected void loadDevices(IntBuffer cells) {
        keyLatch = cells.get();
        displayOff = cells.get() != 0;
        returnedTo = cells.get();
    }

    @Override
    protected void storeDevices(IntBuffer cells) {
        cells.put(keyLatch).put(displayOff ? 1 : 0).put(returnedTo);
    }

    @Override
    protected void powerOn() {
        super.powerOn();
        registers.r[INTERRUPT_PC] = INTERRUPT_ROUTINE;
        registers.r[DISPLAY_PAGE] = DISPLAY;
    }

    @Override
    protected int step() {
        if (pc() == DISPLAY_ON_ROUTINE && !hasInterpreter()) {
            displayOff = false;
            registers.p = INTERPRETER_PC;
            return DISPLAY_ON_CYCLES;
        }
        return super.step();
    }

    @Override
    protected boolean hasReturned() {
        return super.hasReturned() || isInterpreterAt(FETCH_LOOP);
    }

    @Override
    protected int displayAddress() {
        return registers.r[DISPLAY_PAGE] & 0xFF00;
    }

    @Override
    protected int cyclesPerFrame() {
        return displayOff ? FRAME_CYCLES : FRAME_CYCLES - DISPLAY_CYCLES;
    }

    /** The display interrupts the CPU, and the monitor's routine then steps the random state and silences the buzzer. */
    @Override
    protected void endFrame() {
        registers.idle = false;
        if (registers.ie != 0 && !displayOff) {
            registers.r[RANDOM] = (registers.r[RANDOM] + 1) & 0xFFFF;
            registers.q = 0;
        }
    }

    private boolean hasInterpreter() {
        return firmware.length > 0;
    }

    private boolean hasMonitor() {
        return firmware.length > INTERPRETER_BYTES;
    }

    @Override
    protected boolean isMissing(int address) {
        if (address >= MONITOR) {
            return !hasMonitor();
        }
        // CHIP-8X's interpreter is a page longer than the usual one.
        boolean inInterpreter = address < draft.cpu.platform().reservedBelow();
        return inInterpreter && address != DISPLAY_ON_ROUTINE && !hasInterpreter();
    }

    @Override
    protected int peek(int address) {
        if (address >= MONITOR) {
            return hasMonitor() ? firmware[INTERPRETER_BYTES + address % MONITOR_BYTES] & 0xFF : 0;
        }
        if (address < INTERPRETER_BYTES && hasInterpreter()) {
            return firmware[address] & 0xFF;
        }
        return draft.ram.read(address);
    }

    @Override
    public void write(int address, int value) {
        if (address < MONITOR) {
            draft.ram.write(address, value);
        }
    }

    @Override
    public int input(int port) {
        if (port == DISPLAY_PORT) {
            displayOff = false;
        }
        return 0;
    }

    @Override
    public void output(int port, int value) {
        if (port == DISPLAY_PORT) {
            displayOff = true;
        } else if (port == KEYPAD_PORT) {
            keyLatch = value & 0xF;
        }
    }

    @Override
    public boolean flag(int line) {
        return line == KEYPAD_LINE ? draft.isDown(keyLatch) : super.flag(line);
    }
}

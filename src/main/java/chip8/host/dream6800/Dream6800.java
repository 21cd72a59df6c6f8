package chip8.host.dream6800;

import chip8.core.Clock;
import chip8.core.Draft;
import chip8.host.computer.Board;
import chip8.host.computer.Computer;
import chip8.host.cpu.Bus;
import chip8.host.m6800.M6800;
import chip8.host.m6800.M6800Registers;
import java.nio.IntBuffer;

/** A DREAM 6800 with 4 KB. CHIPOS's own frame interrupt only counts the timers down, which needs no firmware. */
public final class Dream6800 extends Board implements Bus {
    /** The PIA's four registers repeat through 16 addresses from here. */
    private static final int PIA = 0x8010;

    /** What is read where there is no memory. */
    private static final int NOTHING = 0xFF;

    private static final int FRAME_CYCLES = 19_968;
    private static final int DISPLAY_CYCLES = 8192;

    private final byte[] firmware;
    private final M6800Registers registers = new M6800Registers();
    private final M6800 cpu = new M6800(registers, this);
    private final Pia pia = new Pia();

    /** Set for a program that starts in machine code: if it goes on to CHIPOS, the original interpreter runs it. */
    private boolean standalone;

    private Dream6800(Draft draft, byte[] firmware) {
        super(draft);
        this.firmware = firmware;
    }

    /** The firmware is empty if the user has none. */
    public static Computer computer(byte[] firmware) {
        if (firmware.length != 0 && firmware.length != Chipos.BYTES) {
            throw new IllegalArgumentException("the DREAM 6800 takes CHIPOS, which has 1024 bytes");
        }
        byte[] copy = firmware.clone();
        return new Computer(M6800.MODEL, Chipos.MEMORY_MAP, draft -> new Dream6800(draft, copy));
    }

    @Override
    protected void loadCpu(IntBuffer cells) {
        registers.load(cells);
    }

    @Override
    protected void storeCpu(IntBuffer cells) {
        registers.store(cells);
    }

    @Override
    protected void loadDevices(IntBuffer cells) {
        pia.load(cells);
        standalone = cells.get() != 0;
    }

    @Override
    protected void storeDevices(IntBuffer cells) {
        pia.store(cells);
        cells.put(standalone ? 1 : 0);
    }

    @Override
    protected void powerOn() {
        pia.powerOn();
        if (draft.ram.word(Chipos.IRQ_HOOK) == 0) {
            writeWord(Chipos.IRQ_HOOK, Chipos.TIMER_ROUTINE);
        }
        boolean nothingHasRun = draft.budget == Clock.BETWEEN_FRAMES && draft.ticks == 0;
        standalone = nothingHasRun && hasFirmware();
    }

    @Override
    protected void enter(int address) {
        // CHIPOS decodes X and Y of every instruction, even of 0NNN.
        int x = address >> 8 & 0xF;
        int y = address >> 4 & 0xF;
        Chipos.MEMORY_MAP.storeStack(draft);
        // A stack pointer of the 6800 points just below the newest byte.
        writeWord(Chipos.CHIP8_SP, Chipos.MEMORY_MAP.stackTop(draft.depth) - 1);
        writeWord(Chipos.CHIP8_PC, draft.pc);
        writeWord(Chipos.CALL_TARGET, address);
        writeWord(Chipos.INSTRUCTION, address);
        writeWord(Chipos.VX_ADDRESS, Chipos.MEMORY_MAP.variables() + x);
        draft.ram.write(Chipos.VX_COPY, draft.v[x]);
        draft.ram.write(Chipos.VY_COPY, draft.v[y]);
        writeWord(Chipos.INDEX, draft.i);
        storeTimers();

        registers.a = address & 0xFF;
        registers.b = x;
        registers.x = address;
        registers.sp = Chipos.MACHINE_STACK;
        registers.pc = Chipos.AFTER_CALL;
        registers.flags.assign(0);
        registers.waiting = false;
        cpu.call(address);
    }

    @Override
    protected void resume() {
        pia.senseKeys(draft.keys);
        // I has 16 bits here, which must survive a pause in the middle of a routine.
        writeWord(Chipos.INDEX, (draft.ram.word(Chipos.INDEX) & 0xF000) | draft.i);
        if (!hasOwnInterruptRoutine()) {
            storeTimers();
        }
    }

    @Override
    protected void readBack() {
        draft.i = draft.ram.wrap(draft.ram.word(Chipos.INDEX));
        draft.delayTimer = draft.ram.read(Chipos.DELAY_TIMER);
        draft.soundTimer = hasOwnInterruptRoutine() ? 0 : draft.ram.read(Chipos.TONE_TIMER);
    }

    @Override
    protected boolean hasReturned() {
        return !standalone && (registers.pc == Chipos.AFTER_CALL || registers.pc == Chipos.FETCH_LOOP);
    }

    @Override
    protected void leave() {
        draft.pc = draft.ram.wrap(draft.ram.word(Chipos.CHIP8_PC));
        Chipos.MEMORY_MAP.loadStack(draft, draft.ram.word(Chipos.CHIP8_SP) + 1);
    }

    @Override
    protected int pc() {
        return registers.pc;
    }

    @Override
    protected int step() {
        if (pia.requestsInterrupt() && !registers.flags.masksInterrupts()) {
            if (hasOwnInterruptRoutine()) {
                return cpu.irq();
            }
            // The end of the frame has counted the timers down already, as CHIPOS would now.
            pia.acknowledgeFrame();
            cpu.wake();
        }
        return registers.waiting ? restOfFrame() : cpu.step();
    }

    @Override
    protected int displayAddress() {
        return Chipos.DISPLAY;
    }

    @Override
    protected int cyclesPerFrame() {
        return pia.showsDisplay() ? FRAME_CYCLES - DISPLAY_CYCLES : FRAME_CYCLES;
    }

    @Override
    protected boolean isSounding() {
        return pia.isSounding();
    }

    @Override
    protected void endFrame() {
        pia.signalFrame();
    }

    @Override
    protected boolean isMissing(int address) {
        return address >= Chipos.START && !hasFirmware();
    }

    @Override
    protected int peek(int address) {
        if (address < Chipos.START) {
            return address < draft.ram.size() ? draft.ram.read(address) : NOTHING;
        }
        if (hasFirmware()) {
            return firmware[address % Chipos.BYTES] & 0xFF;
        }
        // CHIPOS would only pass an interrupt on to the hook. Its other vectors lead into it, and so to a clear fault.
        boolean isIrqVector = (address & ~1) == M6800.IRQ_VECTOR;
        return isIrqVector ? draft.ram.read(Chipos.IRQ_HOOK + (address & 1)) : NOTHING;
    }

    @Override
    public int read(int address) {
        return isPia(address) ? pia.read(address, draft.keys) : peek(address);
    }

    /** A write to anything but RAM and the PIA changes nothing. */
    @Override
    public void write(int address, int value) {
        if (isPia(address)) {
            pia.write(address, value);
            listen();
        } else if (address < draft.ram.size()) {
            draft.ram.write(address, value);
        }
    }

    private static boolean isPia(int address) {
        return (address & ~0xF) == PIA;
    }

    private boolean hasFirmware() {
        return firmware.length > 0;
    }

    /** A program, or firmware other than CHIPOS, with an interrupt routine of its own keeps time by itself. */
    private boolean hasOwnInterruptRoutine() {
        int vector = peek(M6800.IRQ_VECTOR) << 8 | peek(M6800.IRQ_VECTOR + 1);
        boolean leadsIntoFirmware = hasFirmware() && vector >= Chipos.START && vector < M6800.IRQ_VECTOR;
        boolean isOtherFirmware = leadsIntoFirmware && vector != Chipos.IRQ_ENTRY;
        return isOtherFirmware || draft.ram.word(Chipos.IRQ_HOOK) != Chipos.TIMER_ROUTINE;
    }

    private void storeTimers() {
        draft.ram.write(Chipos.DELAY_TIMER, draft.delayTimer);
        draft.ram.write(Chipos.TONE_TIMER, draft.soundTimer);
    }

    private void writeWord(int address, int value) {
        draft.ram.write(address, value >> 8);
        draft.ram.write(address + 1, value);
    }
}

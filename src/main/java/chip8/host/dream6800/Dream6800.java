package chip8.host.dream6800;

import chip8.core.Clock;
import chip8.core.Draft;
import chip8.host.computer.Computer;
import chip8.host.cpu.Bus;
import chip8.host.cpu.Disassembled;
import chip8.host.m6800.M6800;
import chip8.host.m6800.M6800Table;
import java.util.List;

/** A DREAM 6800 with 4 KB. CHIPOS's own frame interrupt only counts the timers down, which needs no firmware. */
public final class Dream6800 extends Computer {
    private static final int IRQ_HOOK = 0x00;
    private static final int TARGET = 0x14;
    private static final int TIMERS = 0x20;
    private static final int CHIP8_PC = 0x22;
    private static final int CHIP8_SP = 0x24;
    private static final int INDEX = 0x26;
    private static final int INSTRUCTION = 0x28;
    private static final int VX_ADDRESS = 0x2A;
    private static final int VX_AND_VY = 0x2E;
    private static final int VARIABLES = 0x30;
    private static final int STACK = 0x5F;
    private static final int MACHINE_STACK = 0x7F;
    private static final int DISPLAY = 0x100;

    private static final int PIA = 0x8010;
    private static final int CHIPOS = 0xC000;
    private static final int CHIPOS_BYTES = 1024;
    private static final int FETCH_LOOP = 0xC00C;
    private static final int AFTER_CALL = 0xC03E;
    private static final int IRQ_ENTRY = 0xC3F3;
    private static final int TIMER_ROUTINE = 0xC3E9;

    private static final int FRAME_CYCLES = 19_968;
    private static final int DISPLAY_CYCLES = 8192;

    /** Set for a program that starts in machine code: if it goes on to CHIPOS, the original interpreter runs it. */
    private static final int STANDALONE = DEVICES + 7;

    public Dream6800(byte[] firmware) {
        super(firmware, VARIABLES);
        if (firmware.length != 0 && firmware.length != CHIPOS_BYTES) {
            throw new IllegalArgumentException("the DREAM 6800 takes CHIPOS, which has 1024 bytes");
        }
    }

    @Override
    public String cpuName() {
        return "6800";
    }

    @Override
    public List<Register> registers() {
        return List.of(
                new Register("A", M6800.A, 0xFF),
                new Register("B", M6800.B, 0xFF),
                new Register("X", M6800.X, 0xFFFF),
                new Register("SP", M6800.SP, 0xFFFF),
                new Register("PC", M6800.PC, 0xFFFF),
                new Register("CC", M6800.CC, 0xFF));
    }

    @Override
    public int pc(Draft draft) {
        return draft.host[M6800.PC];
    }

    @Override
    public Disassembled disassemble(Draft draft, int address) {
        return M6800Table.ROWS.disassemble(address, at -> peek(draft, at));
    }

    @Override
    protected void powerOn(Draft draft) {
        new Pia(draft).powerOn();
        if (draft.ram.word(IRQ_HOOK) == 0) {
            writeWord(draft, IRQ_HOOK, TIMER_ROUTINE);
        }
        draft.host[STANDALONE] =
                draft.budget == Clock.BETWEEN_FRAMES && draft.ticks == 0 && firmware.length > 0 ? 1 : 0;
    }

    @Override
    protected void enter(Draft draft, int address) {
        int x = address >> 8 & 0xF;
        storeStack(draft, STACK + 1);
        writeWord(draft, CHIP8_SP, STACK - 2 * draft.depth);
        writeWord(draft, CHIP8_PC, draft.pc);
        writeWord(draft, TARGET, address);
        writeWord(draft, INSTRUCTION, address);
        writeWord(draft, VX_ADDRESS, VARIABLES + x);
        writeWord(draft, VX_AND_VY, draft.v[x] << 8 | draft.v[address >> 4 & 0xF]);
        writeWord(draft, INDEX, draft.i);
        writeWord(draft, TIMERS, draft.delayTimer << 8 | draft.soundTimer);
        M6800 cpu = new M6800(draft.host, new Wiring(draft));
        System.arraycopy(
                new int[] {address & 0xFF, x, address, MACHINE_STACK, AFTER_CALL, M6800.ALWAYS_SET, 0},
                0,
                cpu.r,
                0,
                M6800.REGISTERS);
        cpu.call(address);
    }

    /** A program, or firmware other than CHIPOS, with an interrupt routine of its own keeps time by itself. */
    private boolean isHooked(Draft draft) {
        int vector = peek(draft, M6800.IRQ_VECTOR) << 8 | peek(draft, M6800.IRQ_VECTOR + 1);
        boolean ownFirmware =
                firmware.length > 0 && vector >= CHIPOS && vector < M6800.IRQ_VECTOR && vector != IRQ_ENTRY;
        return ownFirmware || draft.ram.word(IRQ_HOOK) != TIMER_ROUTINE;
    }

    @Override
    protected void layOut(Draft draft) {
        new Pia(draft).senseKeys();
        // I has 16 bits here, which must survive a pause in the middle of a routine.
        writeWord(draft, INDEX, (draft.ram.word(INDEX) & 0xF000) | draft.i);
        if (!isHooked(draft)) {
            writeWord(draft, TIMERS, draft.delayTimer << 8 | draft.soundTimer);
        }
    }

    @Override
    public void readBack(Draft draft) {
        draft.i = draft.ram.wrap(draft.ram.word(INDEX));
        draft.delayTimer = draft.ram.read(TIMERS);
        draft.soundTimer = isHooked(draft) ? 0 : draft.ram.read(TIMERS + 1);
    }

    @Override
    protected void leave(Draft draft) {
        draft.pc = draft.ram.wrap(draft.ram.word(CHIP8_PC));
        loadStack(draft, STACK + 1, draft.ram.word(CHIP8_SP) + 1);
    }

    @Override
    protected int display(Draft draft) {
        return DISPLAY;
    }

    @Override
    protected boolean hasReturned(Draft draft) {
        return draft.host[STANDALONE] == 0 && (pc(draft) == AFTER_CALL || pc(draft) == FETCH_LOOP);
    }

    @Override
    protected boolean isMissing(int address) {
        return address >= CHIPOS && firmware.length == 0;
    }

    @Override
    protected int step(Draft draft) {
        M6800 cpu = new M6800(draft.host, new Wiring(draft));
        Pia pia = new Pia(draft);
        if (pia.requestsInterrupt() && !cpu.is(M6800.MASK)) {
            if (isHooked(draft)) {
                return cpu.irq();
            }
            pia.acknowledgeFrame();
            if (cpu.r[M6800.WAITING] != 0) {
                cpu.r[M6800.WAITING] = 0;
                cpu.move(M6800.SP, 7);
            }
        }
        return cpu.r[M6800.WAITING] != 0 ? restOfFrame(draft) : cpu.step();
    }

    @Override
    protected int peek(Draft draft, int address) {
        if (address < CHIPOS) {
            return address < draft.ram.size() ? draft.ram.read(address) : 0xFF;
        } else if (firmware.length > 0) {
            return firmware[address % CHIPOS_BYTES] & 0xFF;
        }
        // CHIPOS would only pass an interrupt on to the hook. Its other vectors lead into it, and so to a clear fault.
        return (address & ~1) == M6800.IRQ_VECTOR ? draft.ram.read(IRQ_HOOK + (address & 1)) : 0xFF;
    }

    @Override
    public int cyclesPerFrame(Draft draft) {
        return FRAME_CYCLES - (new Pia(draft).showsDisplay() ? DISPLAY_CYCLES : 0);
    }

    @Override
    public boolean endFrame(Draft draft) {
        Pia pia = new Pia(draft);
        pia.signalFrame();
        return takeSound(draft) || pia.isSounding();
    }

    /** RAM, the PIA, and CHIPOS mirrored up to the end. A write to anything else changes nothing. */
    private final class Wiring implements Bus {
        private final Draft draft;

        Wiring(Draft draft) {
            this.draft = draft;
        }

        @Override
        public int read(int address) {
            return (address & ~0xF) == PIA ? new Pia(draft).read(address) : peek(draft, address);
        }

        @Override
        public void write(int address, int value) {
            if ((address & ~0xF) == PIA) {
                new Pia(draft).write(address, value);
            } else if (address < draft.ram.size()) {
                draft.ram.write(address, value);
            }
        }
    }
}

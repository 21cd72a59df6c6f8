package chip8.host.vip;

import chip8.core.Draft;
import chip8.core.text.Hex;
import chip8.host.cdp1802.Cdp1802;
import chip8.host.cdp1802.Cdp1802Table;
import chip8.host.computer.Computer;
import chip8.host.cpu.Disassembled;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A COSMAC VIP with 4 KB. What the monitor's interrupt routine does is done here, so it needs no firmware. */
public final class CosmacVip extends Computer {
    private static final int KEY_LATCH = DEVICES;
    private static final int DISPLAY_OFF = DEVICES + 1;
    private static final int RETURNED_TO = DEVICES + 2;

    private static final int VARIABLES = 0xEF0;
    private static final int STACK = 0xECF;
    private static final int DISPLAY = 0xF00;
    private static final int IMAGE = 0x200;
    private static final int MONITOR = 0x8000;
    private static final int INTERRUPT_ROUTINE = 0x8146;
    private static final int AFTER_CALL = 0x42;
    private static final int FETCH_LOOP = 0x1B;

    /** Programs that switch the display off to think faster call this routine of the interpreter to switch it on again. */
    private static final int DISPLAY_ON = 0x4B;

    private static final int DISPLAY_ON_CYCLES = 8;
    private static final int FRAME_CYCLES = 3668;

    /** The interrupt routine keeps the CPU for all 128 lines of 14 cycles, and for 40 more around them. */
    private static final int DISPLAY_CYCLES = 128 * 14 + 40;

    /** EF1 is active for the four lines before the picture. */
    private static final int WARNING_CYCLES = 4 * 14;

    public CosmacVip(byte[] firmware) {
        super(firmware, VARIABLES);
        if (firmware.length != 0 && firmware.length != IMAGE && firmware.length != 2 * IMAGE) {
            throw new IllegalArgumentException(
                    "the VIP takes its CHIP-8 interpreter (512 bytes), or that followed by its monitor ROM (1024 bytes)");
        }
    }

    @Override
    public String cpuName() {
        return "CDP1802";
    }

    @Override
    public List<Register> registers() {
        return Stream.concat(
                        IntStream.range(0, 16).mapToObj(n -> new Register("R" + Hex.digits(n, 1), n, 0xFFFF)),
                        Stream.of(
                                new Register("D", Cdp1802.D, 0xFF),
                                new Register("DF", Cdp1802.DF, 1),
                                new Register("P", Cdp1802.P, 0xF),
                                new Register("X", Cdp1802.X, 0xF),
                                new Register("T", Cdp1802.T, 0xFF),
                                new Register("IE", Cdp1802.IE, 1),
                                new Register("Q", Cdp1802.Q, 1)))
                .toList();
    }

    @Override
    public int pc(Draft draft) {
        return draft.host[draft.host[Cdp1802.P]];
    }

    @Override
    public Disassembled disassemble(Draft draft, int address) {
        return Cdp1802Table.ROWS.disassemble(address, at -> peek(draft, at));
    }

    @Override
    protected void powerOn(Draft draft) {
        new Cdp1802(draft.host, new Wiring(draft)).reset();
        draft.host[1] = INTERRUPT_ROUTINE;
        draft.host[0xB] = DISPLAY;
    }

    @Override
    protected void enter(Draft draft, int address) {
        int[] r = draft.host;
        storeStack(draft, STACK);
        r[Cdp1802.P] = 3;
        r[Cdp1802.X] = 2;
        r[Cdp1802.D] = address & 0xFF;
        r[2] = STACK - 2 * draft.depth;
        r[3] = address;
        r[4] = AFTER_CALL;
        r[5] = draft.pc;
        r[9] = ((draft.random >>> 16) + (int) draft.frame) & 0xFFFF;
        // Routines take arguments through R6 and R7, which the instruction before left on its VX and VY.
        int before = draft.ram.word(draft.pc - 4);
        boolean stale = r[RETURNED_TO] == draft.pc - 2 || before >> 12 == 0;
        boolean setFlag = before >> 12 == 0xD || (before >> 12 == 8 && (before & 0xF) != 0);
        r[6] = (VARIABLES & 0xFF00) | (stale ? r[6] & 0xFF : 0xF0 | (setFlag ? 0xF : before >> 8 & 0xF));
        r[7] = (VARIABLES & 0xFF00) | (stale ? r[7] & 0xFF : 0xF0 | (before >> 4 & 0xF));
        r[0xA] = draft.i;
    }

    @Override
    protected void layOut(Draft draft) {
        draft.host[8] = draft.delayTimer << 8 | draft.soundTimer;
        // RA has more bits than I, which must survive a pause in the middle of a routine.
        draft.host[0xA] = (draft.host[0xA] & 0xF000) | draft.i;
    }

    @Override
    public void readBack(Draft draft) {
        draft.delayTimer = draft.host[8] >> 8;
        draft.soundTimer = draft.host[8] & 0xFF;
        draft.i = draft.ram.wrap(draft.host[0xA]);
    }

    @Override
    protected void leave(Draft draft) {
        draft.pc = draft.ram.wrap(draft.host[5]);
        draft.host[RETURNED_TO] = draft.pc;
        loadStack(draft, STACK, draft.host[2]);
    }

    @Override
    protected int display(Draft draft) {
        return draft.host[0xB] & 0xFF00;
    }

    @Override
    protected boolean hasReturned(Draft draft) {
        return draft.host[Cdp1802.P] == 4 && (pc(draft) == AFTER_CALL || pc(draft) == FETCH_LOOP);
    }

    @Override
    protected boolean isMissing(int address) {
        return address >= MONITOR
                ? firmware.length < 2 * IMAGE
                : address < IMAGE && address != DISPLAY_ON && firmware.length == 0;
    }

    @Override
    protected int step(Draft draft) {
        if (pc(draft) == DISPLAY_ON && firmware.length == 0) {
            draft.host[DISPLAY_OFF] = 0;
            draft.host[Cdp1802.P] = 4;
            return DISPLAY_ON_CYCLES;
        }
        int cycles =
                draft.host[Cdp1802.IDLE] != 0 ? restOfFrame(draft) : new Cdp1802(draft.host, new Wiring(draft)).step();
        draft.host[SOUNDED] |= draft.host[Cdp1802.Q];
        return cycles;
    }

    @Override
    protected int peek(Draft draft, int address) {
        if (address >= MONITOR) {
            return isMissing(address) ? 0 : firmware[IMAGE + address % IMAGE] & 0xFF;
        }
        return address < IMAGE && firmware.length > 0 ? firmware[address] & 0xFF : draft.ram.read(address);
    }

    @Override
    public int cyclesPerFrame(Draft draft) {
        return FRAME_CYCLES - (draft.host[DISPLAY_OFF] != 0 ? 0 : DISPLAY_CYCLES);
    }

    @Override
    public boolean endFrame(Draft draft) {
        int[] r = draft.host;
        boolean sounded = takeSound(draft) || r[Cdp1802.Q] != 0;
        r[Cdp1802.IDLE] = 0;
        if (r[Cdp1802.IE] != 0 && r[DISPLAY_OFF] == 0) {
            r[9] = (r[9] + 1) & 0xFFFF;
            r[Cdp1802.Q] = 0;
        }
        return sounded;
    }

    /** Port 1 switches the display, port 2 selects a key, and EF3 tells whether that is down. */
    private final class Wiring implements Cdp1802.Pins {
        private final Draft draft;

        Wiring(Draft draft) {
            this.draft = draft;
        }

        @Override
        public int read(int address) {
            return peek(draft, address);
        }

        @Override
        public void write(int address, int value) {
            if (address < MONITOR) {
                draft.ram.write(address, value);
            }
        }

        @Override
        public int input(int port) {
            if (port == 1) {
                draft.host[DISPLAY_OFF] = 0;
            }
            return 0;
        }

        @Override
        public void output(int port, int value) {
            if (port == 1) {
                draft.host[DISPLAY_OFF] = 1;
            } else if (port == 2) {
                draft.host[KEY_LATCH] = value & 0xF;
            }
        }

        @Override
        public boolean flag(int line) {
            return line == 1 ? restOfFrame(draft) <= WARNING_CYCLES : line == 3 && draft.isDown(draft.host[KEY_LATCH]);
        }
    }
}

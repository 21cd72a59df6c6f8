package chip8.host.vip;

import chip8.core.Draft;
import chip8.host.cdp1802.Cdp1802;
import chip8.host.cdp1802.Cdp1802Registers;
import chip8.host.cdp1802.Pins;
import chip8.host.computer.Board;
import chip8.host.computer.MemoryMap;
import java.nio.IntBuffer;

/**
 * A board with an 1802, on which routines are called as the VIP's interpreter calls them. Interpreters that descend from
 * it use the registers in the same way, at other addresses. A subclass adds memory and devices.
 */
public abstract class InterpreterBoard extends Board implements Pins {
    // What the interpreter keeps in the registers R1 to RB.
    protected static final int INTERRUPT_PC = 1;
    private static final int STACK_POINTER = 2;
    private static final int ROUTINE_PC = 3;
    protected static final int INTERPRETER_PC = 4;
    private static final int CHIP8_PC = 5;
    private static final int VX_POINTER = 6;
    private static final int VY_POINTER = 7;
    private static final int TIMERS = 8;
    protected static final int RANDOM = 9;
    private static final int INDEX = 0xA;
    protected static final int DISPLAY_PAGE = 0xB;

    /** What the display takes for a line. */
    protected static final int LINE_CYCLES = 14;

    private static final int DISPLAY_FLAG = 1;

    protected final Cdp1802Registers registers = new Cdp1802Registers();

    /** Where the CHIP-8 program went on after the last routine. A subclass stores it among its devices' cells. */
    protected int returnedTo;

    private final Cdp1802 cpu = new Cdp1802(registers, this);
    private final MemoryMap memoryMap;
    private final int afterCall;

    /** {@code afterCall} is the address at which the interpreter goes on when a routine returns by SEP 4. */
    protected InterpreterBoard(Draft draft, MemoryMap memoryMap, int afterCall) {
        super(draft);
        this.memoryMap = memoryMap;
        this.afterCall = afterCall;
    }

    @Override
    protected final void loadCpu(IntBuffer cells) {
        registers.load(cells);
    }

    @Override
    protected final void storeCpu(IntBuffer cells) {
        registers.store(cells);
    }

    @Override
    protected void powerOn() {
        cpu.reset();
    }

    @Override
    protected final void enter(int address) {
        memoryMap.storeStack(draft);
        registers.p = ROUTINE_PC;
        registers.x = STACK_POINTER;
        registers.d = address & 0xFF;
        registers.r[STACK_POINTER] = memoryMap.stackTop(draft.depth);
        registers.r[ROUTINE_PC] = address;
        registers.r[INTERPRETER_PC] = afterCall;
        registers.r[CHIP8_PC] = draft.pc;
        registers.r[RANDOM] = ((draft.random >>> 16) + (int) draft.frame) & 0xFFFF;
        registers.r[INDEX] = draft.i;
        pointAtArguments();
    }

    /** Routines take arguments through R6 and R7, which the instruction before the call left on its VX and VY. */
    private void pointAtArguments() {
        int previous = draft.ram.word(draft.pc - 4);
        boolean followsRoutine = returnedTo == draft.pc - 2 || previous >> 12 == 0;
        if (followsRoutine) {
            // A call sets only the high bytes, so the low ones are as the last routine left them.
            int page = memoryMap.variables() & 0xFF00;
            registers.r[VX_POINTER] = page | (registers.r[VX_POINTER] & 0xFF);
            registers.r[VY_POINTER] = page | (registers.r[VY_POINTER] & 0xFF);
        } else {
            int x = writesVf(previous) ? 0xF : previous >> 8 & 0xF;
            int y = previous >> 4 & 0xF;
            registers.r[VX_POINTER] = memoryMap.variables() + x;
            registers.r[VY_POINTER] = memoryMap.variables() + y;
        }
    }

    /** DXYN, and every 8XYN but 8XY0, end by writing VF through R6. */
    private static boolean writesVf(int instruction) {
        int group = instruction >> 12;
        return group == 0xD || (group == 8 && (instruction & 0xF) != 0);
    }

    @Override
    protected final void resume() {
        registers.r[TIMERS] = draft.delayTimer << 8 | draft.soundTimer;
        // RA has more bits than I, which must survive a pause in the middle of a routine.
        registers.r[INDEX] = (registers.r[INDEX] & 0xF000) | draft.i;
    }

    @Override
    protected final void readBack() {
        draft.delayTimer = registers.r[TIMERS] >> 8;
        draft.soundTimer = registers.r[TIMERS] & 0xFF;
        draft.i = draft.ram.wrap(registers.r[INDEX]);
    }

    @Override
    protected boolean hasReturned() {
        return isInterpreterAt(afterCall);
    }

    protected final boolean isInterpreterAt(int address) {
        return registers.p == INTERPRETER_PC && registers.pc() == address;
    }

    @Override
    protected final void leave() {
        draft.pc = draft.ram.wrap(registers.r[CHIP8_PC]);
        returnedTo = draft.pc;
        memoryMap.loadStack(draft, registers.r[STACK_POINTER]);
    }

    @Override
    protected final int pc() {
        return registers.pc();
    }

    @Override
    protected int step() {
        int cycles = registers.idle ? restOfFrame() : cpu.step();
        listen();
        return cycles;
    }

    /** Q drives the buzzer. */
    @Override
    protected final boolean isSounding() {
        return registers.q != 0;
    }

    /** Reading disturbs no device, as the 1802 reaches those through its ports. */
    @Override
    public final int read(int address) {
        return peek(address);
    }

    /** EF1 is active for the four lines before the picture. */
    @Override
    public boolean flag(int line) {
        return line == DISPLAY_FLAG && restOfFrame() <= 4 * LINE_CYCLES;
    }
}

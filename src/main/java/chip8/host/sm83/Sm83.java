package chip8.host.sm83;

import chip8.host.cpu.Disassembled;
import chip8.host.cpu.InstructionSet;
import chip8.host.cpu.Opcode;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/**
 * The SM83's steps, stack and interrupts. {@link Sm83Table} says what its instructions do.
 *
 * <p>The last cycle of an instruction fetches the next opcode, so between steps PC is one past that opcode.
 */
public final class Sm83 {
    /** The first byte of every opcode of two bytes. */
    public static final int PREFIX = 0xCB;

    private static final int NOP = 0x00;
    private static final int FIRST_VECTOR = 0x40;

    /** What the CPU is doing. */
    public enum Mode {
        RUNNING,
        /** Until an interrupt is pending. */
        HALTED,
        /** Until a button is pressed. */
        STOPPED,
        /** For good, by one of the eleven unused opcodes. */
        LOCKED
    }

    final Sm83Registers registers;
    final Alu flags;
    final Sm83Bus bus;

    private Mode mode = Mode.RUNNING;
    private int opcode = NOP;
    private boolean haltBug;

    /** The first step only fetches the opcode at PC. */
    public Sm83(Sm83Registers registers, Sm83Bus bus) {
        this.registers = registers;
        this.flags = registers.flags;
        this.bus = bus;
    }

    /** The opcodes of one byte. */
    public static InstructionSet<?> instructions() {
        return Sm83Table.OPCODES;
    }

    /** The opcodes that follow CB. */
    public static InstructionSet<?> prefixedInstructions() {
        return PrefixTable.OPCODES;
    }

    public static Disassembled disassemble(int address, IntUnaryOperator memory) {
        if (memory.applyAsInt(address) != PREFIX) {
            return Sm83Table.OPCODES.disassemble(address, memory);
        }
        Disassembled second = PrefixTable.OPCODES.disassemble((address + 1) & 0xFFFF, memory);
        return new Disassembled(address, 2, second.text(), second.meaning());
    }

    public Mode mode() {
        return mode;
    }

    /** Where the opcode that was fetched last stands. */
    public int instructionAddress() {
        return haltBug ? registers.pc : (registers.pc - 1) & 0xFFFF;
    }

    /** Whether the next step executes the opcode that was fetched. */
    public boolean executesNext() {
        boolean pending = bus.pendingInterrupts() != 0;
        boolean awake = mode == Mode.RUNNING || (mode == Mode.HALTED && pending);
        return awake && !(pending && registers.interruptsEnabled);
    }

    /** Executes an instruction, enters an interrupt, or waits for one cycle. */
    public void step() {
        boolean pending = bus.pendingInterrupts() != 0;
        if (mode == Mode.HALTED && pending) {
            mode = Mode.RUNNING;
        }
        if (mode != Mode.RUNNING) {
            bus.idle();
        } else if (pending && registers.interruptsEnabled) {
            enterInterrupt();
        } else {
            execute();
        }
    }

    /** A button has gone down. */
    public void endStop() {
        if (mode == Mode.STOPPED) {
            mode = Mode.RUNNING;
        }
    }

    private void execute() {
        Opcode<Consumer<Sm83>> row =
                opcode == PREFIX ? PrefixTable.OPCODES.get(nextByte()) : Sm83Table.OPCODES.get(opcode);
        if (row == null) {
            mode = Mode.LOCKED;
            return;
        }
        registers.interruptsEnabled |= registers.enablingInterrupts;
        registers.enablingInterrupts = false;
        haltBug = false;
        row.behaviour().accept(this);
        opcode = haltBug ? bus.read(registers.pc) : nextByte();
    }

    private void enterInterrupt() {
        registers.interruptsEnabled = false;
        registers.enablingInterrupts = false;
        haltBug = false;
        // The fetched opcode is given up. After the HALT bug, this leads back to the HALT.
        int returnAddress = (registers.pc - 1) & 0xFFFF;
        bus.idle();
        bus.idle();
        pushByte(returnAddress >> 8);
        // Chosen only now, so a push that lands on IE can change or cancel the interrupt.
        int interrupt = Integer.lowestOneBit(bus.pendingInterrupts());
        bus.acknowledge(interrupt);
        pushByte(returnAddress & 0xFF);
        registers.pc = interrupt == 0 ? 0 : FIRST_VECTOR + 8 * Integer.numberOfTrailingZeros(interrupt);
        opcode = nextByte();
    }

    void halt() {
        if (bus.pendingInterrupts() == 0) {
            mode = Mode.HALTED;
        } else {
            haltBug = true;
        }
    }

    void stop() {
        mode = Mode.STOPPED;
    }

    int nextByte() {
        int value = bus.read(registers.pc);
        registers.pc = (registers.pc + 1) & 0xFFFF;
        return value;
    }

    int nextWord() {
        int low = nextByte();
        return nextByte() << 8 | low;
    }

    void jump(int address) {
        bus.idle();
        registers.pc = address & 0xFFFF;
    }

    void call(int address) {
        push(registers.pc);
        registers.pc = address;
    }

    void push(int word) {
        bus.idle();
        pushByte(word >> 8);
        pushByte(word & 0xFF);
    }

    private void pushByte(int value) {
        registers.move(Pair.SP, -1);
        bus.write(registers.sp, value);
    }

    int pop() {
        int low = bus.read(registers.move(Pair.SP, 1));
        return bus.read(registers.move(Pair.SP, 1)) << 8 | low;
    }
}

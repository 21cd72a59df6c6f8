package chip8.host.m6800;

import chip8.host.cpu.Bus;
import chip8.host.cpu.CpuModel;
import chip8.host.cpu.Opcode;
import chip8.host.m6800.ConditionCodes.Flag;
import java.util.function.Consumer;

/** The Motorola 6800: its steps, stack and interrupts. {@link M6800Table} says what its instructions do. */
public final class M6800 {
    public static final CpuModel MODEL = new CpuModel("6800", M6800Registers.NAMES, () -> M6800Table.OPCODES);

    public static final int IRQ_VECTOR = 0xFFF8;
    static final int SWI_VECTOR = 0xFFFA;

    /** PC, X, A, B and the flags. */
    private static final int PUSHED_BYTES = 7;

    final M6800Registers registers;
    final ConditionCodes flags;
    final Bus bus;

    public M6800(M6800Registers registers, Bus bus) {
        this.registers = registers;
        this.flags = registers.flags;
        this.bus = bus;
    }

    /** Executes one instruction, and returns its cycles; or returns 0, and does nothing, for an illegal one. */
    public int step() {
        Opcode<Consumer<M6800>> opcode = M6800Table.OPCODES.get(bus.read(registers.pc));
        if (opcode == null) {
            return 0;
        }
        registers.skip(1);
        opcode.behaviour().accept(this);
        return opcode.cycles();
    }

    /** Takes an interrupt unless it is masked, and returns the cycles that this took. */
    public int irq() {
        return flags.masksInterrupts() ? 0 : interrupt(IRQ_VECTOR);
    }

    /** Ends a WAI as an interrupt routine that changed nothing would. */
    public void wake() {
        if (registers.waiting) {
            registers.waiting = false;
            registers.moveSp(PUSHED_BYTES);
        }
    }

    public void call(int address) {
        pushWord(registers.pc);
        registers.pc = address;
    }

    /** Returns the cycles, which are fewer after WAI: it has pushed the registers already. */
    int interrupt(int vector) {
        int cycles = registers.waiting ? 4 : 12;
        if (!registers.waiting) {
            pushRegisters();
        }
        jumpThrough(vector);
        return cycles;
    }

    private void jumpThrough(int vector) {
        registers.waiting = false;
        flags.set(Flag.I, true);
        registers.pc = readWord(vector);
    }

    void pushRegisters() {
        pushWord(registers.pc);
        pushWord(registers.x);
        push(registers.a);
        push(registers.b);
        push(flags.bits);
    }

    void pullRegisters() {
        flags.assign(pull());
        registers.b = pull();
        registers.a = pull();
        registers.x = pullWord();
        registers.pc = pullWord();
    }

    int nextByte() {
        return bus.read(registers.skip(1));
    }

    int readWord(int address) {
        return bus.read(address) << 8 | bus.read((address + 1) & 0xFFFF);
    }

    void writeWord(int address, int value) {
        bus.write(address, value >> 8);
        bus.write((address + 1) & 0xFFFF, value & 0xFF);
    }

    void push(int value) {
        bus.write(registers.sp, value);
        registers.moveSp(-1);
    }

    private void pushWord(int value) {
        push(value & 0xFF);
        push(value >> 8);
    }

    int pull() {
        registers.moveSp(1);
        return bus.read(registers.sp);
    }

    int pullWord() {
        int high = pull();
        return high << 8 | pull();
    }
}

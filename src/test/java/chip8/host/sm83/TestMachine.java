package chip8.host.sm83;

import chip8.Programs;
import chip8.core.text.Hex;
import java.util.ArrayList;
import java.util.List;

/** An SM83 on plain memory, with IF and IE at their usual addresses, which logs its bus cycles. */
final class TestMachine implements Sm83Bus {
    static final int START = 0x100;
    static final int IF = 0xFF0F;
    static final int IE = 0xFFFF;

    final int[] memory = new int[0x10000];
    final List<String> cycles = new ArrayList<>();
    final Sm83Registers registers = new Sm83Registers();
    final Sm83 cpu = new Sm83(registers, this);

    /** With the first opcode fetched. */
    TestMachine(String hex) {
        byte[] code = Programs.hex(hex);
        for (int at = 0; at < code.length; at++) {
            memory[START + at] = code[at] & 0xFF;
        }
        registers.pc = START;
        registers.sp = 0xD000;
        cpu.step();
        cycles.clear();
    }

    TestMachine step(int count) {
        for (int done = 0; done < count; done++) {
            cpu.step();
        }
        return this;
    }

    TestMachine request(int interrupts) {
        memory[IE] |= interrupts;
        memory[IF] |= interrupts;
        return this;
    }

    int topOfStack() {
        return memory[registers.sp + 1] << 8 | memory[registers.sp];
    }

    @Override
    public int read(int address) {
        cycles.add("read " + Hex.digits(address, 4));
        return memory[address];
    }

    @Override
    public void write(int address, int value) {
        cycles.add("write " + Hex.digits(address, 4));
        memory[address] = value;
    }

    @Override
    public void idle() {
        cycles.add("idle");
    }

    @Override
    public int pendingInterrupts() {
        return memory[IF] & memory[IE] & 0x1F;
    }

    @Override
    public void acknowledge(int interrupt) {
        memory[IF] &= ~interrupt;
    }
}

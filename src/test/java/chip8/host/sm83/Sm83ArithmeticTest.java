package chip8.host.sm83;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.host.cpu.InstructionSet;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs each operation on all operands, against a model that adds bit by bit. */
class Sm83ArithmeticTest {
    private static final int Z = 0x80;
    private static final int N = 0x40;
    private static final int H = 0x20;
    private static final int C = 0x10;

    private final TestMachine machine = new TestMachine("");
    private final Sm83Registers registers = machine.registers;

    /** A sum, and the carry out of each of its bits. */
    private record Sum(int value, int carries) {
        static Sum of(int left, int right, int carryIn, int bits) {
            int value = 0;
            int carries = 0;
            int carry = carryIn;
            for (int bit = 0; bit < bits; bit++) {
                int ones = (left >> bit & 1) + (right >> bit & 1) + carry;
                carry = ones / 2;
                value |= ones % 2 << bit;
                carries |= carry << bit;
            }
            return new Sum(value, carries);
        }

        int halfAndFull(int topBit) {
            return (carries >> (topBit - 4) & 1) * H | (carries >> topBit & 1) * C;
        }
    }

    private static int af(int a, int flags) {
        return a << 8 | flags | (a == 0 ? Z : 0);
    }

    private static int added(int a, int b, int carry) {
        Sum sum = Sum.of(a, b, carry, 8);
        return af(sum.value(), sum.halfAndFull(7));
    }

    private static int subtracted(int a, int b, int borrow) {
        return added(a, ~b, 1 - borrow) ^ (N | H | C);
    }

    private int run(InstructionSet<Consumer<Sm83>> table, int opcode, int a, int flags) {
        registers.set(Pair.AF, a << 8 | flags);
        machine.cycles.clear();
        table.get(opcode).behaviour().accept(machine.cpu);
        return registers.get(Pair.AF);
    }

    private int run(int opcode, int a, int b, int flags) {
        registers.b = b;
        return run(Sm83Table.OPCODES, opcode, a, flags);
    }

    @Test
    void theEightOperationsOnA() {
        for (int operands = 0; operands < 0x20000; operands++) {
            int a = operands & 0xFF;
            int b = operands >> 8 & 0xFF;
            int carry = operands >> 16;
            int[] expected = {
                added(a, b, 0),
                added(a, b, carry),
                subtracted(a, b, 0),
                subtracted(a, b, carry),
                af(a & b, H),
                af(a ^ b, 0),
                af(a | b, 0),
                a << 8 | (subtracted(a, b, 0) & 0xFF)
            };
            int[] actual = IntStream.range(0, 8)
                    .map(row -> run(0x80 + 8 * row, a, b, carry * 0xF0))
                    .toArray();
            assertThat(actual).as("A=%d B=%d carry=%d", a, b, carry).isEqualTo(expected);
        }
    }

    @Test
    void incAndDecLeaveTheCarry() {
        for (int a = 0; a < 256; a++) {
            for (int carry : new int[] {0, C}) {
                assertThat(run(0x3C, a, 0, carry)).isEqualTo((added(a, 1, 0) & ~C) | carry);
                assertThat(run(0x3D, a, 0, carry)).isEqualTo((subtracted(a, 1, 0) & ~C) | carry);
            }
        }
    }

    @Test
    void daaMakesEverySumAndDifferenceDecimal() {
        for (int operands = 0; operands < 20_000; operands++) {
            int left = operands % 100;
            int right = operands / 100 % 100;
            int carry = operands / 10_000;
            int sum = left + right + carry;
            int difference = left - right - carry;
            assertThat(adjusted(run(0x88, decimal(left), decimal(right), carry * C)))
                    .isEqualTo(af(decimal(sum % 100), sum > 99 ? C : 0));
            assertThat(adjusted(run(0x98, decimal(left), decimal(right), carry * C)))
                    .isEqualTo(af(decimal(Math.floorMod(difference, 100)), difference < 0 ? N | C : N));
        }
    }

    private int adjusted(int af) {
        return run(0x27, af >> 8, 0, af & 0xFF);
    }

    private static int decimal(int number) {
        return Integer.parseInt(Integer.toString(number), 16);
    }

    @Test
    void shiftsAndRotations() {
        for (int operands = 0; operands < 0x200; operands++) {
            int a = operands & 0xFF;
            int carry = operands >> 8;
            String bits = Integer.toBinaryString(0x100 | a).substring(1);
            String left = bits.substring(1);
            String right = bits.substring(0, 7);
            char top = bits.charAt(0);
            char bottom = bits.charAt(7);
            // The result's eight bits, and then the carry.
            List<String> results = List.of(
                    left + top + top,
                    bottom + right + bottom,
                    left + carry + top,
                    carry + right + bottom,
                    left + 0 + top,
                    top + right + bottom,
                    bits.substring(4) + bits.substring(0, 4) + 0,
                    0 + right + bottom);
            for (int row = 0; row < 8; row++) {
                int nineBits = Integer.parseInt(results.get(row), 2);
                int expected = af(nineBits / 2, nineBits % 2 * C);
                assertThat(run(PrefixTable.OPCODES, 8 * row + 7, a, carry * 0xF0))
                        .isEqualTo(expected);
                if (row < 4) {
                    assertThat(run(8 * row + 7, a, 0, carry * 0xF0)).isEqualTo(expected & ~Z);
                }
            }
        }
    }

    @Test
    void singleBits() {
        for (int a = 0; a < 256; a++) {
            for (int bit = 0; bit < 8; bit++) {
                BigInteger value = BigInteger.valueOf(a);
                assertThat(run(PrefixTable.OPCODES, 0x47 + 8 * bit, a, N))
                        .isEqualTo(a << 8 | (value.testBit(bit) ? H : Z | H));
                assertThat(run(PrefixTable.OPCODES, 0x87 + 8 * bit, a, 0))
                        .isEqualTo(value.clearBit(bit).intValue() << 8);
                assertThat(run(PrefixTable.OPCODES, 0xC7 + 8 * bit, a, 0))
                        .isEqualTo(value.setBit(bit).intValue() << 8);
            }
        }
    }

    @Test
    void offsetsFromSpTakeTheirFlagsFromTheLowByte() {
        for (int operands = 0; operands < 0x10000; operands++) {
            int sp = (operands & 0xFF) * 0x101;
            int offset = operands >> 8;
            Sum sum = Sum.of(sp, (byte) offset, 0, 16);
            registers.sp = sp;
            machine.memory[registers.pc] = offset;
            int loadFlags = run(0xF8, 0, 0, 0xF0);
            machine.memory[registers.pc] = offset;
            int addFlags = run(0xE8, 0, 0, 0xF0);
            assertThat(new int[] {registers.get(Pair.HL), loadFlags, registers.sp, addFlags})
                    .isEqualTo(new int[] {sum.value(), sum.halfAndFull(7), sum.value(), sum.halfAndFull(7)});
        }
    }

    /** The low bytes count only through their carry, so all high bytes are tried with and without one. */
    @Test
    void addingToHlLeavesZ() {
        for (int operands = 0; operands < 0x20000; operands++) {
            int hl = (operands & 0xFF00) | 0x80;
            int de = (operands & 0xFF) << 8 | (0x7F + (operands >> 16));
            Sum sum = Sum.of(hl, de, 0, 16);
            registers.set(Pair.HL, hl);
            registers.set(Pair.DE, de);
            int flags = run(0x19, 0, 0, 0xF0);
            assertThat(new int[] {registers.get(Pair.HL), flags})
                    .isEqualTo(new int[] {sum.value(), Z | sum.halfAndFull(15)});
        }
    }
}

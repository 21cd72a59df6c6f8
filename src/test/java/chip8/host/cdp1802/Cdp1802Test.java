package chip8.host.cdp1802;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.text.Hex;
import chip8.host.TestBoard;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cdp1802Test {
    // Places in a board's registers, after R0 to RF.
    private static final int D = 16;
    private static final int DF = 17;
    private static final int P = 18;
    private static final int X = 19;

    private static final String START = "P=3 X=2 R2=0300 R3=0200 D=5A T=77 IE=1 [0201]=1234 [0300]=C5";

    /** As opcode and changes, with R3 already past the opcode. */
    private static final String SINGLES = """
            00|IDLE=1;60|R2=0301;70|R2=0301 X=C P=5;71|R2=0301 X=C P=5 IE=0;72|R2=0301 D=C5;73|R2=02FF [0300]=5A;78|[0300]=77
            79|T=23 [0300]=23 X=3 R2=02FF;7A|Q=0;7B|Q=1;C4|;CC|R3=0203""";

    private static TestBoard board(int opcode) {
        TestBoard board = new TestBoard("R0 R1 R2 R3 R4 R5 R6 R7 R8 R9 RA RB RC RD RE RF D DF P X T IE Q IDLE");
        IntStream.range(0, 16).forEach(n -> board.set("R%X=%X [%<04X]=%X".formatted(n, 0x10FF + 0x100 * n, 0xE0 + n)));
        return board.set(START + " [0200]=" + Hex.digits(opcode, 2));
    }

    private static int step(TestBoard board) {
        Cdp1802Registers registers = new Cdp1802Registers();
        registers.load(IntBuffer.wrap(board.registers));
        int cycles = new Cdp1802(registers, board).step();
        registers.store(IntBuffer.wrap(board.registers));
        return cycles;
    }

    private static TestBoard after(Consumer<Cdp1802> action, TestBoard board) {
        Cdp1802Registers registers = new Cdp1802Registers();
        registers.load(IntBuffer.wrap(board.registers));
        action.accept(new Cdp1802(registers, board));
        registers.store(IntBuffer.wrap(board.registers));
        return board;
    }

    /** D, with DF above it. */
    private static int arithmetic(int opcode, int d, int m, int df) {
        int carry = opcode < 0xF0 ? df : 0;
        int borrow = opcode < 0xF0 ? 1 - df : 0;
        return switch (opcode & 7) {
            case 0 -> m + 256 * df;
            case 1 -> (d | m) + 256 * df;
            case 2 -> (d & m) + 256 * df;
            case 3 -> (d ^ m) + 256 * df;
            case 4 -> d + m + carry;
            case 5 -> 256 + m - d - borrow;
            case 7 -> 256 + d - m - borrow;
            default -> (opcode & 8) == 0 ? d / 2 + 128 * carry + 256 * (d % 2) : d * 2 + carry;
        };
    }

    private static boolean isArithmetic(int opcode) {
        return opcode >= 0xF0 || (opcode & 0xF4) == 0x74;
    }

    @Test
    void arithmeticIsPlainArithmeticForAllOperands() {
        IntStream.range(0, 256).filter(Cdp1802Test::isArithmetic).forEach(opcode -> {
            TestBoard board = board(opcode);
            int[] r = board.registers;
            for (int all = 0; all < 0x20000; all++) {
                r[3] = 0x200;
                r[D] = all & 0xFF;
                r[DF] = all >> 16;
                board.memory[(opcode & 8) == 0 ? 0x300 : 0x201] = all >> 8 & 0xFF;
                step(board);
                if (r[D] + 256 * r[DF] != arithmetic(opcode, all & 0xFF, all >> 8 & 0xFF, all >> 16)) {
                    Assertions.fail(Hex.octet(opcode) + " with DF, operand and D " + Hex.digits(all, 5));
                }
            }
        });
    }

    @Test
    void everyOpcodeHasItsEffectLengthAndCycles() {
        Map<Integer, String> singles = Stream.of(SINGLES.split("[;\n]"))
                .collect(Collectors.toMap(
                        line -> Integer.parseInt(line.substring(0, 2), 16), line -> line.substring(3)));
        for (int opcode = 0; opcode < 256; opcode++) {
            // In each round one condition holds: Q, D = 0, DF, then EF1 to EF4.
            for (int holds = 0; holds < (singles.containsKey(opcode) ? 2 : 8); holds++) {
                String before = List.of("", "Q=1", "D=0", "DF=1").get(holds < 4 ? holds : 0);
                TestBoard expected = board(opcode).set(before + (opcode == 0x68 ? "" : " R3=0201"));
                int length = singles.containsKey(opcode) ? 1 : predict(opcode, holds, expected);
                TestBoard actual = board(opcode).set(before);
                actual.flags = holds < 4 ? 0 : 1 << (holds - 3);
                assertThat(step(actual))
                        .as("cycles of %02X", opcode)
                        .isEqualTo(opcode == 0x68 ? 0 : opcode >> 4 == 0xC ? 3 : 2);
                actual.assertEquals(expected.set(singles.getOrDefault(opcode, "")), Hex.octet(opcode));
                assertThat(Cdp1802Table.OPCODES
                                .disassemble(0x200, board(opcode)::read)
                                .length())
                        .as("length of %02X", opcode)
                        .isEqualTo(length);
            }
        }
    }

    /** Applies the effect, and returns the length. */
    private static int predict(int opcode, int holds, TestBoard board) {
        int[] r = board.registers;
        int n = opcode & 0xF;
        int d = r[D];
        if (isArithmetic(opcode)) {
            int length = n >= 8 && n != 0xE ? 2 : 1;
            int result = arithmetic(opcode, d, length == 2 ? 0x12 : 0xC5, r[DF]);
            board.set("D=%X DF=%X R3=%X".formatted(result % 256, result / 256, 0x200 + length));
            return length;
        }
        IntPredicate isMet = condition -> condition == 0 || condition == holds;
        switch (opcode >> 4) {
            case 0x0 -> r[D] = board.memory[r[n]];
            case 0x1 -> r[n]++;
            case 0x2 -> r[n]--;
            case 0x3 -> r[3] = isMet.test(n % 8) == n < 8 ? 0x212 : 0x202;
            case 0x4 -> r[D] = board.memory[r[n]++];
            case 0x5 -> board.memory[r[n]] = d;
            case 0x6 ->
                board.set(n < 8 ? "R2=0301 [FF0" + n + "]=C5" : n == 8 ? "" : "D=%d%<d [0300]=%<d%<d".formatted(n - 8));
            case 0x8 -> r[D] = r[n] % 256;
            case 0x9 -> r[D] = r[n] / 256;
            case 0xA -> r[n] = r[n] / 256 * 256 + d;
            case 0xB -> r[n] = r[n] % 256 + d * 256;
            case 0xC ->
                r[3] = (n & 4) == 0
                        ? isMet.test(n % 4) == n < 8 ? 0x1234 : 0x203
                        : isMet.test(n % 4) == n > 8 ? 0x203 : 0x201;
            case 0xD -> r[P] = n;
            default -> r[X] = n;
        }
        return n == 8 ? 1 : opcode >> 4 == 3 ? 2 : (opcode & 0xF4) == 0xC0 ? 3 : 1;
    }

    @Test
    void aResetStartsAtZeroWithInterruptsEnabled() {
        after(Cdp1802::reset, board(0).set("Q=1 IE=0 IDLE=1")).assertEquals(board(0).set("R0=0 P=0 X=0"), "a reset");
    }

    /** The usual start has IE = 1 and X = 2, which would hide these effects. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x70 | IE=0 | R3=0201 R2=0301 X=C P=5 IE=1
            0xCC | IE=0 | R3=0201
            0x79 | X=7  | R3=0201 T=73 [0300]=73 X=3 R2=02FF
            0x73 | X=7  | R3=0201 [17FF]=5A R7=17FE
            0x72 | X=7  | R3=0201 D=E7 R7=1800
            0x78 | X=7  | R3=0201 [17FF]=77
            0xF0 | X=7  | R3=0201 D=E7
            """)
    void instructionsFollowIeAndX(int opcode, String before, String changes) {
        after(Cdp1802::step, board(opcode).set(before))
                .assertEquals(board(opcode).set(before).set(changes), Hex.octet(opcode));
    }

    @ParameterizedTest
    @CsvSource({"0x0200, F85A, LDI $5A", "0x0200, C01234, LBR $1234", "0x02FF, 3A12, BNZ $0312", "0x0200, 68, ?? $68"})
    void aListingShowsTheOperand(int address, String bytes, String text) {
        TestBoard board = board(0).set("[%04X]=%s".formatted(address, bytes));
        assertThat(Cdp1802Table.OPCODES.disassemble(address, board::read).text())
                .isEqualTo(text);
    }
}

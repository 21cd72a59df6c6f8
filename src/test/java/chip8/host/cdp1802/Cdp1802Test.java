package chip8.host.cdp1802;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.text.Hex;
import chip8.host.Board;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class Cdp1802Test {
    private static final String START = "P=3 X=2 R2=0300 R3=0200 D=5A T=77 IE=1 [0201]=1234 [0300]=C5";

    /** As opcode and changes, with R3 already past the opcode. */
    private static final String SINGLES = """
            00|IDLE=1;60|R2=0301;70|R2=0301 X=C P=5;71|R2=0301 X=C P=5 IE=0;72|R2=0301 D=C5;73|R2=02FF [0300]=5A;78|[0300]=77
            79|T=23 [0300]=23 X=3 R2=02FF;7A|Q=0;7B|Q=1;C4|IE=1;CC|R3=0203""";

    private static Board board(int opcode) {
        Board board = new Board("R0 R1 R2 R3 R4 R5 R6 R7 R8 R9 RA RB RC RD RE RF D DF P X T IE Q IDLE");
        IntStream.range(0, 16).forEach(n -> board.set("R%X=%X [%<04X]=%X".formatted(n, 0x10FF + 0x100 * n, 0xE0 + n)));
        return board.set(START + " [0200]=" + Hex.digits(opcode, 2));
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
            Board board = board(opcode);
            int[] r = board.registers;
            for (int all = 0; all < 0x20000; all++) {
                r[3] = 0x200;
                r[Cdp1802.D] = all & 0xFF;
                r[Cdp1802.DF] = all >> 16;
                board.memory[(opcode & 8) == 0 ? 0x300 : 0x201] = all >> 8 & 0xFF;
                new Cdp1802(r, board).step();
                if (r[Cdp1802.D] + 256 * r[Cdp1802.DF] != arithmetic(opcode, all & 0xFF, all >> 8 & 0xFF, all >> 16)) {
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
                Board expected = board(opcode).set(before + (opcode == 0x68 ? "" : " R3=0201"));
                int length = singles.containsKey(opcode) ? 1 : predict(opcode, holds, expected);
                Board actual = board(opcode).set(before);
                actual.flags = holds < 4 ? 0 : 1 << (holds - 3);
                assertThat(new Cdp1802(actual.registers, actual).step())
                        .as("cycles of %02X", opcode)
                        .isEqualTo(opcode == 0x68 ? 0 : opcode >> 4 == 0xC ? 3 : 2);
                actual.assertEquals(expected.set(singles.getOrDefault(opcode, "")), Hex.octet(opcode));
                assertThat(Cdp1802Table.ROWS
                                .disassemble(0x200, board(opcode)::read)
                                .length())
                        .as("length of %02X", opcode)
                        .isEqualTo(length);
            }
        }
    }

    /** Applies the effect, and returns the length. */
    private static int predict(int opcode, int holds, Board board) {
        int[] r = board.registers;
        int n = opcode & 0xF;
        int d = r[Cdp1802.D];
        if (isArithmetic(opcode)) {
            int length = n >= 8 && n != 0xE ? 2 : 1;
            int result = arithmetic(opcode, d, length == 2 ? 0x12 : 0xC5, r[Cdp1802.DF]);
            board.set("D=%X DF=%X R3=%X".formatted(result % 256, result / 256, 0x200 + length));
            return length;
        }
        IntPredicate isMet = condition -> condition == 0 || condition == holds;
        switch (opcode >> 4) {
            case 0x0 -> r[Cdp1802.D] = board.memory[r[n]];
            case 0x1 -> r[n]++;
            case 0x2 -> r[n]--;
            case 0x3 -> r[3] = isMet.test(n % 8) == n < 8 ? 0x212 : 0x202;
            case 0x4 -> r[Cdp1802.D] = board.memory[r[n]++];
            case 0x5 -> board.memory[r[n]] = d;
            case 0x6 ->
                board.set(n < 8 ? "R2=0301 [FF0" + n + "]=C5" : n == 8 ? "" : "D=%d%<d [0300]=%<d%<d".formatted(n - 8));
            case 0x8 -> r[Cdp1802.D] = r[n] % 256;
            case 0x9 -> r[Cdp1802.D] = r[n] / 256;
            case 0xA -> r[n] = r[n] / 256 * 256 + d;
            case 0xB -> r[n] = r[n] % 256 + d * 256;
            case 0xC ->
                r[3] = (n & 4) == 0
                        ? isMet.test(n % 4) == n < 8 ? 0x1234 : 0x203
                        : isMet.test(n % 4) == n > 8 ? 0x203 : 0x201;
            case 0xD -> r[Cdp1802.P] = n;
            default -> r[Cdp1802.X] = n;
        }
        return n == 8 ? 1 : opcode >> 4 == 3 ? 2 : (opcode & 0xF4) == 0xC0 ? 3 : 1;
    }

    @Test
    void anInterruptSavesXAndPAndIsThenMasked() {
        Board board = board(0).set("X=7 IDLE=1");
        Cdp1802 cpu = new Cdp1802(board.registers, board);
        cpu.interrupt();
        cpu.interrupt();
        board.assertEquals(board(0).set("T=73 X=2 P=1 IE=0"), "an interrupt");
    }
}

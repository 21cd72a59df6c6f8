package chip8.host.m6800;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.text.Hex;
import chip8.host.TestBoard;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class M6800Test {
    // Places in a board's registers.
    private static final int A = 0;
    private static final int PC = 4;
    private static final int CC = 5;

    private static final String START =
            "A=12 B=34 X=0300 SP=007F PC=0200 CC=C0 [0201]=0340 [0003]=A1A2 [0303]=B1B2 [0340]=C1C2";

    /** A hex digit of cycles for each opcode, a row for each high nibble; a dot for an illegal one. */
    private static final String CYCLES =
            ".2....2244222222" + "22....22.2.2...." + "4.44444444444444" + "44444444.5.A..9C"
                    + "2..22.22222.22.2".repeat(2) + "7..77.77777.7747" + "6..66.66666.6636"
                    + "222.222.2222383." + "333.333433334.45" + "555.555655556867" + "444.444544445956"
                    + "222.222.2222..3." + "333.33343333..45" + "555.55565555..67" + "444.44454444..56";

    private static final List<String> BINARY = List.of("SUB CMP SBC - AND BIT LDA - EOR ADC ORA ADD".split(" "));
    private static final List<String> UNARY =
            List.of("NEG - - COM LSR - ROR ASR ASL ROL DEC - INC TST - CLR".split(" "));
    private static final List<Integer> OPERAND_AT = List.of(0x201, 0x003, 0x303, 0x340);

    /** The rest, as opcode, state before and changes after. */
    private static final String OTHERS = """
            01||PC=0201;06|A=15|PC=0201 CC=D5;07|CC=E9|PC=0201 A=E9;08|X=FFFF|PC=0201 X=0 CC=C4;09|CC=C4|PC=0201 X=02FF CC=C0
            0A|CC=FF|PC=0201 CC=FD;0B||PC=0201 CC=C2;0C|CC=FF|PC=0201 CC=FE;0D||PC=0201 CC=C1;0E|CC=FF|PC=0201 CC=EF;0F||PC=0201 CC=D0
            10||PC=0201 A=DE CC=C9;11||PC=0201 CC=C9;16|A=80|PC=0201 B=80 CC=C8;17|B=0|PC=0201 A=0 CC=C4;19|A=9A|PC=0201 A=0 CC=C5
            1B|A=0C|PC=0201 A=40 CC=E0;20|[0201]=FC|PC=01FE;30||PC=0201 X=0080;31||PC=0201 SP=0080;34||PC=0201 SP=007E;35||PC=0201 SP=02FF
            32|[0080]=55|PC=0201 SP=0080 A=55;33|[0080]=55|PC=0201 SP=0080 B=55;36||PC=0201 SP=007E [007F]=12;37||PC=0201 SP=007E [007F]=34
            39|[0080]=1234|PC=1234 SP=0081;3B|[0080]=01020304050607|PC=0607 SP=0086 CC=C1 B=2 A=3 X=0405
            3E||PC=0201 SP=0078 WAITING=1 [0079]=C0341203000201;3F|[FFFA]=4000|PC=4000 SP=0078 CC=D0 [0079]=C0341203000201
            6E||PC=0303;7E||PC=0340;8D||PC=0205 SP=007D [007E]=0202;AD||PC=0303 SP=007D [007E]=0202;BD||PC=0340 SP=007D [007E]=0203
            8C|X=0340|PC=0203 CC=C4;9C|X=A100 CC=C1|PC=0202;AC|[0303]=8000|PC=0202 CC=CA;BC|[0340]=0400|PC=0203 CC=C8
            8E||PC=0203 SP=0340;9E||PC=0202 SP=A1A2 CC=C8;AE||PC=0202 SP=B1B2 CC=C8;BE|[0340]=0000|PC=0203 SP=0 CC=C4
            CE||PC=0203 X=0340;DE||PC=0202 X=A1A2 CC=C8;EE||PC=0202 X=B1B2 CC=C8;FE|[0340]=0001|PC=0203 X=1
            9F||PC=0202 [0003]=007F;AF||PC=0202 [0303]=007F;BF||PC=0203 [0340]=007F;DF||PC=0202 [0003]=0300;EF||PC=0202 [0303]=0300;FF||PC=0203 [0340]=0300
            97||PC=0202 [0003]=12;A7||PC=0202 [0303]=12;B7|A=0|PC=0203 [0340]=00 CC=C4;D7||PC=0202 [0003]=34;E7||PC=0202 [0303]=34;F7||PC=0203 [0340]=34""";

    private static TestBoard board(int opcode) {
        return new TestBoard("A B X SP PC CC WAITING").set(START + " [0200]=" + Hex.digits(opcode, 2));
    }

    private static int step(TestBoard board) {
        return cyclesOf(M6800::step, board);
    }

    private static int cyclesOf(ToIntFunction<M6800> action, TestBoard board) {
        M6800Registers registers = new M6800Registers();
        registers.load(IntBuffer.wrap(board.registers));
        int cycles = action.applyAsInt(new M6800(registers, board));
        registers.store(IntBuffer.wrap(board.registers));
        return cycles;
    }

    private static boolean bit(int value, int place) {
        return (value >> place & 1) != 0;
    }

    /** The result and the flags, by the programming manual's Boolean formulas over operand and result bits. */
    private static int[] formula(String name, int x, int m, int cc) {
        int c = cc & 1;
        int r = 0xFF
                & switch (name) {
                    case "SUB", "CMP" -> x - m;
                    case "SBC" -> x - m - c;
                    case "ADD" -> x + m;
                    case "ADC" -> x + m + c;
                    case "AND", "BIT" -> x & m;
                    case "EOR" -> x ^ m;
                    case "ORA" -> x | m;
                    case "NEG" -> -m;
                    case "COM" -> 255 - m;
                    case "LSR" -> m / 2;
                    case "ROR" -> m / 2 + 128 * c;
                    case "ASR" -> m / 2 + (m & 128);
                    case "ASL" -> m * 2;
                    case "ROL" -> m * 2 + c;
                    case "DEC" -> m - 1;
                    case "INC" -> m + 1;
                    case "CLR" -> 0;
                    default -> m;
                };
        IntPredicate carries = n -> bit(x, n) && bit(m, n) || bit(m, n) && !bit(r, n) || !bit(r, n) && bit(x, n);
        boolean carry =
                switch (name) {
                    case "ADD", "ADC" -> carries.test(7);
                    case "SUB", "CMP", "SBC" ->
                        !bit(x, 7) && bit(m, 7) || bit(m, 7) && bit(r, 7) || bit(r, 7) && !bit(x, 7);
                    case "NEG" -> r != 0;
                    case "COM" -> true;
                    case "TST", "CLR" -> false;
                    case "LSR", "ROR", "ASR" -> bit(m, 0);
                    case "ASL", "ROL" -> bit(m, 7);
                    default -> c == 1;
                };
        boolean overflow =
                switch (name) {
                    case "ADD", "ADC" -> bit(x, 7) && bit(m, 7) && !bit(r, 7) || !bit(x, 7) && !bit(m, 7) && bit(r, 7);
                    case "SUB", "CMP", "SBC" ->
                        bit(x, 7) && !bit(m, 7) && !bit(r, 7) || !bit(x, 7) && bit(m, 7) && bit(r, 7);
                    case "NEG", "INC" -> r == 0x80;
                    case "DEC" -> r == 0x7F;
                    case "LSR", "ROR", "ASR", "ASL", "ROL" -> bit(r, 7) ^ carry;
                    default -> false;
                };
        boolean half = name.startsWith("AD") ? carries.test(3) : bit(cc, 5);
        return new int[] {
            name.equals("CMP") || name.equals("BIT") ? x : r,
            (cc & 0xD0)
                    | (half ? 32 : 0)
                    | (bit(r, 7) ? 8 : 0)
                    | (r == 0 ? 4 : 0)
                    | (overflow ? 2 : 0)
                    | (carry ? 1 : 0)
        };
    }

    @Test
    void arithmeticFollowsTheFormulasForAllOperands() {
        TestBoard board = board(0);
        for (int n = 0; n < 32; n++) {
            String name = n < 16 ? UNARY.get(n) : n < 28 ? BINARY.get(n - 16) : "-";
            for (int all = 0; !name.equals("-") && all < 0x20000; all++) {
                int x = all & 0xFF;
                int cc = all > 0xFFFF ? 0xFF : 0xC0;
                board.memory[0x200] = n < 16 ? 0x40 + n : 0x70 + n;
                board.memory[0x201] = all >> 8 & 0xFF;
                System.arraycopy(new int[] {x, 0, 0, 0, 0x200, cc}, 0, board.registers, 0, 6);
                step(board);
                if (!Arrays.equals(
                        new int[] {board.registers[A], board.registers[CC]},
                        formula(name, x, n < 16 ? x : all >> 8 & 0xFF, cc))) {
                    Assertions.fail(name + " with carry, operand and accumulator " + Hex.digits(all, 5));
                }
            }
        }
    }

    @Test
    void decimalAdjustGivesEveryDecimalSum() {
        TestBoard board = board(0x89).set("[0202]=19");
        for (int all = 0; all < 20_000; all++) {
            int sum = all % 100 + all / 100 % 100 + all / 10_000;
            step(board.set("PC=0200 A=%d [0201]=%02d CC=C%d".formatted(all % 100, all / 100 % 100, all / 10_000)));
            step(board);
            assertThat(Integer.parseInt(Hex.digits((board.registers[CC] & 1) << 8 | board.registers[A], 1)))
                    .isEqualTo(sum);
        }
    }

    @Test
    void everyOpcodeHasItsEffectLengthAndCycles() {
        Map<Integer, String[]> others = Stream.of(OTHERS.split("[;\n]"))
                .map(line -> line.split("\\|"))
                .collect(Collectors.toMap(parts -> Integer.parseInt(parts[0], 16), parts -> parts));
        assertThat(M6800Table.OPCODES.all()).hasSize(197);
        for (int opcode = 0; opcode < 256; opcode++) {
            int cycles = Math.max(0, Character.digit(CYCLES.charAt(opcode), 16));
            int length = opcode >> 4 == 2 || opcode == 0x8D
                    ? 2
                    : opcode < 0x60 ? 1 : (opcode & 0x30) == 0x30 || (opcode & 0xBC) == 0x8C ? 3 : 2;
            for (int cc = 0xC0; cc < (opcode >> 4 == 2 ? 0xD0 : 0xC1); cc++) {
                String before =
                        "CC=" + Hex.digits(cc, 2) + " " + (others.containsKey(opcode) ? others.get(opcode)[1] : "");
                TestBoard expected = board(opcode).set(before);
                if (others.containsKey(opcode)) {
                    expected.set(others.get(opcode)[2]);
                } else if (cycles > 0) {
                    predict(opcode, length, expected);
                }
                TestBoard actual = board(opcode).set(before);
                assertThat(step(actual)).as("cycles of %02X", opcode).isEqualTo(cycles);
                actual.assertEquals(expected, Hex.octet(opcode));
                assertThat(M6800Table.OPCODES.disassemble(0x200, actual::read).length())
                        .as("length of %02X", opcode)
                        .isEqualTo(cycles == 0 ? 1 : length);
            }
        }
    }

    private static void predict(int opcode, int length, TestBoard board) {
        int[] r = board.registers;
        int cc = r[CC];
        int at = OPERAND_AT.get(opcode >> 4 & 3);
        r[PC] += length;
        if (opcode < 0x30) {
            boolean less = bit(cc, 3) ^ bit(cc, 1);
            boolean[] odd = {
                false,
                bit(cc, 0) || bit(cc, 2),
                bit(cc, 0),
                bit(cc, 2),
                bit(cc, 1),
                bit(cc, 3),
                less,
                less || bit(cc, 2)
            };
            r[PC] += odd[opcode >> 1 & 7] == bit(opcode, 0) ? 3 : 0;
            return;
        }
        int[] target = opcode >= 0x60 && opcode < 0x80 ? board.memory : r;
        int cell = opcode >= 0x80 ? opcode >> 6 & 1 : opcode >= 0x60 ? at : opcode >> 4 & 1;
        int[] outcome = opcode >= 0x80
                ? formula(BINARY.get(opcode & 0xF), r[cell], board.memory[at], cc)
                : formula(UNARY.get(opcode & 0xF), 0, target[cell], cc);
        target[cell] = outcome[0];
        r[CC] = outcome[1];
    }

    @Test
    void interruptsAndResetGoThroughTheirVectors() {
        String vectors = "[FFF8]=1000200030004000";
        TestBoard board = board(0x3E).set(vectors + " CC=D0");
        assertThat(cyclesOf(M6800::irq, board)).as("a masked interrupt").isZero();
        step(board.set(START));
        assertThat(cyclesOf(M6800::irq, board)).isEqualTo(4);
        board.assertEquals(board(0x3E).set(vectors + " PC=1000 SP=0078 CC=D0 [0079]=C0341203000201"), "WAI and IRQ");
    }

    /** Memory cannot show this, as TST would write back what it read. */
    @Test
    void tstWritesNothing() {
        TestBoard board = board(0x7D);
        step(board);
        assertThat(board.writes).isZero();
        step(board.set("PC=0200 [0200]=7C"));
        assertThat(board.writes).as("writes of INC").isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            865A   | LDAA #$5A
            CE1234 | LDX #$1234
            9630   | LDAA $30
            E703   | STAB $03,X
            BDC00C | JSR $C00C
            26FC   | BNE $01FE
            """)
    void aListingShowsTheOperand(String bytes, String text) {
        TestBoard board = board(0).set("[0200]=" + bytes);
        assertThat(M6800Table.OPCODES.disassemble(0x200, board::read).text()).isEqualTo(text);
    }
}

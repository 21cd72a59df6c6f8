package chip8.host.cdp1802;

import static chip8.host.cdp1802.Cdp1802.D;
import static chip8.host.cdp1802.Cdp1802.DF;
import static chip8.host.cdp1802.Cdp1802.IDLE;
import static chip8.host.cdp1802.Cdp1802.IE;
import static chip8.host.cdp1802.Cdp1802.P;
import static chip8.host.cdp1802.Cdp1802.Q;
import static chip8.host.cdp1802.Cdp1802.T;
import static chip8.host.cdp1802.Cdp1802.X;

import chip8.core.text.Hex;
import chip8.host.cpu.InstructionSet;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The instructions of the CDP1802, each family stated once. Only 68 is illegal. */
public final class Cdp1802Table {
    public static final InstructionSet<Cdp1802> ROWS = new InstructionSet<>();

    static {
        registers();
        arithmetic();
        control();
        branches();
    }

    private Cdp1802Table() {}

    private static void registers() {
        numbered(0x00, 1, 15, "LDN", "D = M(R(N)).", (c, n) -> c.r[D] = c.bus.read(c.r[n]));
        numbered(0x10, 0, 15, "INC", "R(N) goes up by 1.", (c, n) -> c.move(n, 1));
        numbered(0x20, 0, 15, "DEC", "R(N) goes down by 1.", (c, n) -> c.move(n, -1));
        numbered(0x40, 0, 15, "LDA", "D = M(R(N)), and R(N) goes up by 1.", (c, n) -> c.r[D] = c.advance(n));
        numbered(0x50, 0, 15, "STR", "M(R(N)) = D.", (c, n) -> c.bus.write(c.r[n], c.r[D]));
        numbered(0x80, 0, 15, "GLO", "D = the low byte of R(N).", (c, n) -> c.r[D] = c.r[n] & 0xFF);
        numbered(0x90, 0, 15, "GHI", "D = the high byte of R(N).", (c, n) -> c.r[D] = c.r[n] >> 8);
        numbered(0xA0, 0, 15, "PLO", "The low byte of R(N) = D.", (c, n) -> c.r[n] = (c.r[n] & 0xFF00) | c.r[D]);
        numbered(0xB0, 0, 15, "PHI", "The high byte of R(N) = D.", (c, n) -> c.r[n] = c.r[D] << 8 | (c.r[n] & 0xFF));
        numbered(0xD0, 0, 15, "SEP", "R(N) becomes the program counter.", (c, n) -> c.r[P] = n);
        numbered(0xE0, 0, 15, "SEX", "R(N) becomes the data pointer.", (c, n) -> c.r[X] = n);
        numbered(
                0x60,
                1,
                7,
                "OUT",
                "Sends M(R(X)) to port N, and R(X) goes up by 1.",
                (c, n) -> c.bus.output(n, c.advance(c.r[X])));
        numbered(0x68, 1, 7, "INP", "D and M(R(X)) = the byte at port N.", (c, n) -> {
            c.r[D] = c.bus.input(n);
            c.bus.write(c.r[c.r[X]], c.r[D]);
        });
        single(0x60, "IRX", "R(X) goes up by 1.", "", c -> c.move(c.r[X], 1));
        single(0x72, "LDXA", "D = M(R(X)), and R(X) goes up by 1.", "", c -> c.r[D] = c.advance(c.r[X]));
        single(0x73, "STXD", "M(R(X)) = D, and R(X) goes down by 1.", "", c -> {
            c.bus.write(c.r[c.r[X]], c.r[D]);
            c.move(c.r[X], -1);
        });
    }

    private static void arithmetic() {
        binary(0xF0, "LDX", "LDI", "D = M.", "", (c, m) -> c.r[D] = m);
        binary(0xF1, "OR", "ORI", "D = D OR M.", "", (c, m) -> c.r[D] |= m);
        binary(0xF2, "AND", "ANI", "D = D AND M.", "", (c, m) -> c.r[D] &= m);
        binary(0xF3, "XOR", "XRI", "D = D XOR M.", "", (c, m) -> c.r[D] ^= m);
        binary(0xF4, "ADD", "ADI", "D = D + M.", "DF", (c, m) -> c.add(c.r[D], m, 0));
        binary(0xF5, "SD", "SDI", "D = M - D; DF = no borrow.", "DF", (c, m) -> c.add(m, c.r[D] ^ 0xFF, 1));
        binary(0xF7, "SM", "SMI", "D = D - M; DF = no borrow.", "DF", (c, m) -> c.add(c.r[D], m ^ 0xFF, 1));
        binary(0x74, "ADC", "ADCI", "D = D + M + DF.", "DF", (c, m) -> c.add(c.r[D], m, c.r[DF]));
        binary(
                0x75,
                "SDB",
                "SDBI",
                "D = M - D - (1 - DF); DF = no borrow.",
                "DF",
                (c, m) -> c.add(m, c.r[D] ^ 0xFF, c.r[DF]));
        binary(
                0x77,
                "SMB",
                "SMBI",
                "D = D - M - (1 - DF); DF = no borrow.",
                "DF",
                (c, m) -> c.add(c.r[D], m ^ 0xFF, c.r[DF]));
        single(0xF6, "SHR", "Shifts D right into DF.", "DF", c -> c.shiftRight(0));
        single(0x76, "SHRC", "Rotates D right through DF.", "DF", c -> c.shiftRight(c.r[DF]));
        single(0xFE, "SHL", "Shifts D left into DF.", "DF", c -> c.add(c.r[D], c.r[D], 0));
        single(0x7E, "SHLC", "Rotates D left through DF.", "DF", c -> c.add(c.r[D], c.r[D], c.r[DF]));
    }

    private static void control() {
        single(0x00, "IDL", "Waits for an interrupt or for DMA.", "", c -> c.r[IDLE] = 1);
        single(
                0x70,
                "RET",
                "X and P = M(R(X)), that register goes up by 1, and interrupts are enabled.",
                "IE",
                c -> c.restore(1));
        single(0x71, "DIS", "As RET, but interrupts are disabled.", "IE", c -> c.restore(0));
        single(0x78, "SAV", "M(R(X)) = T.", "", c -> c.bus.write(c.r[c.r[X]], c.r[T]));
        single(0x79, "MARK", "T and M(R(2)) = X and P; then X = P, and R(2) goes down by 1.", "", c -> {
            c.r[T] = c.r[X] << 4 | c.r[P];
            c.bus.write(c.r[2], c.r[T]);
            c.r[X] = c.r[P];
            c.move(2, -1);
        });
        single(0x7A, "REQ", "Q = 0.", "Q", c -> c.r[Q] = 0);
        single(0x7B, "SEQ", "Q = 1.", "Q", c -> c.r[Q] = 1);
    }

    private static void branches() {
        single(0x30, "BR pp", "Branches within the page.", "", c -> c.shortBranch(true));
        single(0x38, "SKP", "Skips a byte.", "", c -> c.shortBranch(false));
        ROWS.add(0xC0, "LBR nnnn", 3, "Branches anywhere.", "", c -> c.longBranch(true));
        ROWS.add(0xC8, "LSKP", 3, "Skips two bytes.", "", c -> c.longBranch(false));
        ROWS.add(0xC4, "NOP", 3, "Does nothing.", "", c -> {});
        ROWS.add(0xCC, "LSIE", 3, "Skips two bytes if interrupts are enabled.", "", c -> c.move(c.r[P], 2 * c.r[IE]));
        conditional(1, "Q", "Q is 1", c -> c.r[Q] == 1);
        conditional(2, "Z", "D is 0", c -> c.r[D] == 0);
        conditional(3, "DF", "DF is 1", c -> c.r[DF] == 1);
        for (int line = 1; line <= 4; line++) {
            int flag = line;
            conditional(3 + line, Integer.toString(line), "EF" + line + " is active", c -> c.bus.flag(flag));
        }
    }

    /** Adding 8 to a branch turns its condition round. The flag lines have no long forms. */
    private static void conditional(int n, String name, String condition, Predicate<Cdp1802> test) {
        for (boolean holds : new boolean[] {true, false}) {
            String suffix = holds ? name : "N" + name.replace("DF", "F");
            String when = (holds ? " if " : " unless ") + condition + ".";
            single(
                    0x30 + n + (holds ? 0 : 8),
                    "B" + suffix + " pp",
                    "Branches within the page" + when,
                    "",
                    c -> c.shortBranch(test.test(c) == holds));
            if (n < 4) {
                ROWS.add(
                        0xC0 + n + (holds ? 0 : 8),
                        "LB" + suffix + " nnnn",
                        3,
                        "Branches anywhere" + when,
                        "",
                        c -> c.longBranch(test.test(c) == holds));
                ROWS.add(
                        0xC4 + n + (holds ? 8 : 0),
                        "LS" + suffix,
                        3,
                        "Skips two bytes" + when,
                        "",
                        c -> c.move(c.r[P], test.test(c) == holds ? 2 : 0));
            }
        }
    }

    private static void single(int code, String syntax, String meaning, String flags, Consumer<Cdp1802> behaviour) {
        ROWS.add(code, syntax, 2, meaning, flags, behaviour);
    }

    private static void numbered(
            int base, int first, int last, String name, String meaning, ObjIntConsumer<Cdp1802> behaviour) {
        IntStream.rangeClosed(first, last)
                .forEach(
                        n -> single(base + n, name + " " + Hex.digits(n, 1), meaning, "", c -> behaviour.accept(c, n)));
    }

    /** The operand M is M(R(X)); or, 8 opcodes on, the next byte. */
    private static void binary(
            int code, String name, String immediate, String meaning, String flags, ObjIntConsumer<Cdp1802> behaviour) {
        single(code, name, meaning + " M is M(R(X)).", flags, c -> behaviour.accept(c, c.indexed()));
        single(
                code + 8,
                immediate + " nn",
                meaning + " M is the next byte.",
                flags,
                c -> behaviour.accept(c, c.immediate()));
    }
}

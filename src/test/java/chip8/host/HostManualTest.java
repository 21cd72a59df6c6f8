package chip8.host;

import chip8.Programs;
import chip8.host.cdp1802.Cdp1802;
import chip8.host.cpu.InstructionSet;
import chip8.host.m6800.M6800;
import chip8.host.sm83.Sm83;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HostManualTest {
    private static final String SM83_NOTES = """
            `nn` is a byte, `nnnn` a word with its low byte first, `+dd` an offset from -128 to 127, and `rr` a target that far from the
            next instruction. Brackets stand for a byte in memory, and `[C]` for the one at FF00 + C. The flags are Z, N, H and C, in that
            order: a letter is set by the result, and `-` is kept. A machine cycle is 4 clocks. Entering an interrupt takes 5 cycles.""";

    private static String page(String title, String notes, InstructionSet<?> rows) {
        return "# " + title
                + "\n\nGenerated from the instruction table by `mvn test -Dchip8.regenerate`. An opcode that is not listed is a fault.\n"
                + notes
                + "\n\n"
                + table(List.of(), rows);
    }

    private static String table(List<String> prefix, InstructionSet<?> rows) {
        return "| Opcode | Syntax | Bytes | Cycles | Flags | Meaning |\n|---|---|---|---|---|---|\n"
                + rows.all().stream()
                        .map(row -> "| %s%02X | `%s` | %d | %d | %s | %s |\n"
                                .formatted(
                                        String.join("", prefix),
                                        row.code(),
                                        row.syntax().pattern(),
                                        prefix.size() + row.length(),
                                        row.cycles(),
                                        row.description().flags(),
                                        row.description().meaning()))
                        .collect(Collectors.joining());
    }

    @Test
    void theManualsAreWhatTheTablesSay() throws IOException {
        Programs.assertCurrent(
                "docs/reference/m6800.md",
                page(
                        "The Motorola 6800",
                        "M is the operand; `nn` is a byte, `nnnn` a word, and `rr` a target within -128 to 127 of the next instruction.",
                        M6800.MODEL.instructions()));
        Programs.assertCurrent(
                "docs/reference/cdp1802.md",
                page(
                        "The RCA CDP1802",
                        "M(R(N)) is the byte that register N points at; `nn` is a byte, `nnnn` an address, and `pp` a place in this page.\nA machine cycle is 8 clocks.",
                        Cdp1802.MODEL.instructions()));
        Programs.assertCurrent(
                "docs/reference/sm83.md",
                page("The Game Boy's SM83", SM83_NOTES, Sm83.instructions()) + "\n## After CB\n\n"
                        + table(List.of("CB "), Sm83.prefixedInstructions()));
    }
}

package chip8.host;

import chip8.Programs;
import chip8.host.cdp1802.Cdp1802;
import chip8.host.cpu.InstructionSet;
import chip8.host.m6800.M6800;
import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HostManualTest {
    private static String page(String title, String notes, InstructionSet<?> rows) {
        return "# " + title
                + "\n\nGenerated from the instruction table by `mvn test -Dchip8.regenerate`. An opcode that is not listed is a fault.\n"
                + notes
                + "\n\n| Opcode | Syntax | Bytes | Cycles | Flags | Meaning |\n|---|---|---|---|---|---|\n"
                + rows.all().stream()
                        .map(row -> "| %02X | `%s` | %d | %d | %s | %s |\n"
                                .formatted(
                                        row.code(),
                                        row.syntax().pattern(),
                                        row.length(),
                                        row.cycles(),
                                        row.description().flags(),
                                        row.description().meaning()))
                        .collect(Collectors.joining());
    }

    @Test
    void theManualsAreWhatTheTablesSay() throws IOException {
        Programs.assertCurrent(
                "docs/m6800.md",
                page(
                        "The Motorola 6800",
                        "M is the operand; `nn` is a byte, `nnnn` a word, and `rr` a target within -128 to 127 of the next instruction.",
                        M6800.MODEL.instructions()));
        Programs.assertCurrent(
                "docs/cdp1802.md",
                page(
                        "The RCA CDP1802",
                        "M(R(N)) is the byte that register N points at; `nn` is a byte, `nnnn` an address, and `pp` a place in this page.\nA machine cycle is 8 clocks.",
                        Cdp1802.MODEL.instructions()));
    }
}

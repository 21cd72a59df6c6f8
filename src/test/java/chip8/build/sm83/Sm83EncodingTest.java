package chip8.build.sm83;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.host.cpu.Disassembled;
import chip8.host.sm83.Sm83;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Sm83EncodingTest {
    @Test
    void everyInstructionThatIsDisassembledEncodesToItsBytes() {
        List<List<Integer>> samples = new ArrayList<>();
        Sm83.instructions().all().forEach(row -> samples.add(List.of(row.code(), 0x85, 0x12)));
        Sm83.prefixedInstructions().all().forEach(row -> samples.add(List.of(0xCB, row.code())));
        assertThat(samples).hasSize(500).allSatisfy(bytes -> {
            Disassembled listed =
                    Sm83.disassemble(0x200, address -> address - 0x200 < bytes.size() ? bytes.get(address - 0x200) : 0);
            Sm83Encoding encoding = Sm83Encoding.of(listed.text()).orElseThrow();
            int value = encoding.operand().isEmpty()
                    ? 0
                    : Integer.parseInt(encoding.operand().replace("$", ""), 16);
            assertThat(encoding.bytes(0x200, value)).isEqualTo(bytes.subList(0, listed.length()));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FA 34 12 | LD A,[$1234]
            36 07    | LD [HL],$07
            E0 41    | LDH [$FF41],A
            F8 FE    | LD HL,SP-$02
            38 FC    | JR C,$00FE
            CB 7E    | BIT 7,[HL]
            D3       | ?? $D3
            """)
    void listings(String code, String text) {
        byte[] bytes = Arrays.copyOf(Programs.hex(code), 3);
        assertThat(Sm83.disassemble(0x100, address -> bytes[address - 0x100] & 0xFF)
                        .text())
                .isEqualTo(text);
    }

    @Test
    void aNameThatBeginsLikeARegisterIsAName() {
        assertThat(Sm83Encoding.of("ld  hl, Sprites").orElseThrow().operand()).isEqualTo("Sprites");
    }

    @Test
    void anOperandThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> Sm83Encoding.of("jr Far").orElseThrow().bytes(0, 130))
                .hasMessage("Far needs 128, which is not from -128 to 127");
    }
}

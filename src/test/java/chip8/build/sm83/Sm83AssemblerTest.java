package chip8.build.sm83;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.gameboy.Image;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Sm83AssemblerTest {
    private static Image assemble(String source) {
        return Sm83Assembler.assemble(
                "main.asm", Map.of("main.asm", source.replace('~', '\n'), "more.asm", "db 7")::get);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            jp Later ; ahead~Later: ret                             # C3 03 00 C9
            One: jr .end~.end: nop~Two: nop~.end: jr .end           # 18 00 00 00 18 FE
            SIZE equ 2 + 3 * 4~db SIZE, -1, %101, 1 << 2 + 1 | 1    # 0E FF 05 09
            ld a, high(Far)~dw Far + 1~org $C012~Far: ds 1          # 3E C0 13 C0
            db 1~align 4~db 2~ds 1~db 3                             # 01 00 00 00 02 00 03
            table 4, n * 100                                        # 00 64 C8 2C
            rept 2~include more.asm~endr                            # 07 07
            macro Spin~.l\\@: dec \\1~jr nz, .l\\@~endm~Spin b~Spin c # 05 20 FD 0D 20 FD
            """)
    void assembles(String source, String bytes) {
        assertThat(assemble(source).rom()).isEqualTo(Arrays.copyOf(Programs.hex(bytes), Image.SIZE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            nop~jp Nowhere   # main.asm:2: Nowhere is not defined
            Same:~Same:      # main.asm:2: Same is defined twice
            push a           # main.asm:1: no instruction reads push a
            ds 9~org 8       # main.asm:2: what comes before reaches 0x0009
            org $C000~nop    # main.asm:2: this lies outside the ROM
            db 256           # main.asm:1: 256 is too large
            db (1            # main.asm:1: a ) is missing
            rept 2~nop       # main.asm:1: this has no endr
            """)
    void saysWhereAndWhatIsWrong(String source, String message) {
        assertThatThrownBy(() -> assemble(source)).hasMessage(message);
    }

    @Test
    void anImageIsStoredWithItsNames() {
        Image restored = Image.restore(assemble("db 9~Room: ds 2").stored());
        restored.putWords("Room", 0x1234);
        assertThat(restored.rom()).startsWith(9, 0x34, 0x12, 0);
    }
}

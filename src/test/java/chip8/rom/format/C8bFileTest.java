package chip8.rom.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.io.UnusableException;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.Role;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.decide.SettingSources;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class C8bFileTest {
    private static final byte[] FILE = Programs.hex(String.join(
            " ",
            "4342 4600 0616",
            "F0 004D 0002  01 004D 0002  34 004F 0004  00", // An unknown platform, the VIP and XO-CHIP.
            "01 002F  02 0032  04 0035  04 0037  03 0039  08 003B  09 0040  7F FFFF  00",
            "000064  486900  4100  4200  4300  02 0207 0406  04 000000 000002 000001 000003",
            "1200  00FF 1202"));

    private static Program parse(byte[] bytes) {
        return ProgramFiles.parse("game.c8b", bytes, false);
    }

    private static Setup withSaved(Platform platform) {
        Choices saved = Choices.NONE.withPlatform(platform);
        return SettingSources.of(parse(FILE)).withSaved(saved).resolve();
    }

    @Test
    void theFirstKnownPlatformRunsWithTheProperties() {
        Setup setup = SettingSources.of(parse(FILE)).resolve();
        assertThat(setup.platform()).isEqualTo(Platform.VIP);
        assertThat(setup.program().rom()).isEqualTo(Programs.hex("1200"));
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(100));
        assertThat(setup.choices().colors()).containsExactly(0, 1, 2, 3);
        assertThat(setup.choices().roles()).containsEntry(Role.LEFT, 7).containsEntry(Role.ACTION, 6);
        assertThat(Database.NONE.about(setup.program())).isEqualTo(new About("Hi", List.of("A", "B"), "C"));
    }

    @Test
    void aChosenPlatformGetsItsOwnRomOrElseTheFirst() {
        Program xo = withSaved(Platform.XOCHIP).program();
        assertThat(xo.rom()).isEqualTo(Programs.hex("00FF 1202"));
        assertThat(parse(FILE).holdsRom(xo.sha1())).isTrue();
        assertThat(withSaved(Platform.CHIP48).program().rom()).isEqualTo(Programs.hex("1200"));
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        for (int length = 0; length < FILE.length; length++) {
            byte[] cut = Arrays.copyOf(FILE, length);
            assertThatThrownBy(() -> parse(cut))
                    .isInstanceOf(UnusableException.class)
                    .hasMessageContaining(".c8b file");
        }
    }

    @Test
    void whatCannotRunIsRefusedWithItsCause() {
        Map.of(
                        "4342 4601 0600", "version 1",
                        "4342 4600 0000", "holds no program",
                        "4342 4600 0600 F0 000C 0002 00 1200", "code 0xF0",
                        "4342 4600 0600 01 0002 0002 00 1200", "points into the header",
                        "4342 4600 0600 01 0100 0002 00 1200", "the program for vip reaches past",
                        "4342 4600 0600 01 000C 0000 00 1200", "is empty")
                .forEach((hex, cause) ->
                        assertThatThrownBy(() -> parse(Programs.hex(hex))).hasMessageContaining(cause));
    }
}

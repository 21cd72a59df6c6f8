package chip8.cli.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.UnusableException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsArgumentsTest {
    private static final List<String> EXPANDED = List.of("asm", "-o", "pong.ch8", "tank.ch8");

    @ParameterizedTest
    @CsvSource({
        "Windows 11, pong.ch8, true",
        "Windows 11, --output=a, true",
        "Windows 11, --help, false",
        "Linux, ??.ch8, false"
    })
    void windowsIsAskedAboutAnythingThatMayBeAName(String system, String arg, boolean asked) {
        assertThat(WindowsArguments.mayBeDamaged(system, List.of(arg))).isEqualTo(asked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java -jar chip8.jar",
                "\"C:\\Program Files\\java.exe\"  -Xmx1g \"-Da=b c\" -jar -ea \"мои игры\\chip8.jar\"",
                "java -cp chip8.jar --add-opens a/b=c chip8.cli.Main",
                "java --module-path lib -m chip8.app/chip8.cli.Main",
                "java -p lib --module=chip8.app/chip8.cli.Main"
            })
    void aNameThatJavaExpandedIsRestoredAfterAnyOptions(String java) {
        assertThat(WindowsArguments.restore(EXPANDED, java + " asm -o игра.ch8", false))
                .containsExactly("asm", "-o", "игра.ch8");
    }

    @Test
    void theInstalledLauncherHasOnlyOurArguments() {
        assertThat(WindowsArguments.restore(List.of("--mute", "Lódz.ch8"), "chip8 --mute Łódź.ch8", true))
                .containsExactly("--mute", "Łódź.ch8");
    }

    @Test
    void asciiIsLeftAsJavaReadIt() {
        assertThat(WindowsArguments.restore(EXPANDED, "java -jar я.jar asm -o *.ch8", false))
                .isEqualTo(EXPANDED);
    }

    @Test
    void onlyAnUnquotedWildcardIsExpanded(@TempDir Path folder) throws IOException {
        String source = Files.createFile(folder.resolve("a.8o")).toString();
        String quoted = "\"" + folder + "\"" + File.separator;
        String line = "chip8 я %s*.8o %<s\"*.8o\" %<s*.gif".formatted(quoted);
        assertThat(WindowsArguments.restore(List.of(), line, true))
                .containsExactly("я", source, folder + File.separator + "*.8o", folder + File.separator + "*.gif");
    }

    @Test
    void quotesAndBackslashesFollowTheCRuntime() {
        assertThat(TypedWord.split("\"a b\"\tc\\\\d \"e\\\\\" f\\\"g \"\" \"h\"\"i\" \"open end "))
                .map(TypedWord::text)
                .containsExactly("a b", "c\\\\d", "e\\", "f\"g", "", "h\"i", "open end ");
    }

    @Test
    void afterAnArgumentFileANameIsRestoredOrRefused() {
        assertThat(WindowsArguments.restore(List.of("asm", "-o", "pong.ch8"), "java @file -o игра.ch8", false))
                .containsExactly("asm", "-o", "игра.ch8");
        assertThatThrownBy(() -> WindowsArguments.restore(EXPANDED, "java @file asm -o игра.ch8", false))
                .isInstanceOf(UnusableException.class)
                .hasMessageContaining("without an @ file");
    }
}

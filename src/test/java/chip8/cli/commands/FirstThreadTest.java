package chip8.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.cli.Main;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstThreadTest {
    @ParameterizedTest
    @CsvSource({"Mac OS X, false, true", "Mac OS X, true, false", "Linux, false, false", "Windows 11, false, false"})
    void onlyAMacRelaunches(String system, boolean onFirstThread, boolean relaunches) {
        assertThat(FirstThread.needsRelaunch(system, () -> onFirstThread)).isEqualTo(relaunches);
    }

    @Test
    void theRelaunchKeepsJavasOptions() {
        assertThat(FirstThread.command(List.of("-Xmx2g", "-agentlib:jdwp=server=y", "-Da=b c"), List.of("x.ch8")))
                .containsSubsequence("-Xmx2g", "-Da=b c", "-XstartOnFirstThread", Main.class.getName(), "x.ch8")
                .noneMatch(word -> word.startsWith("-agentlib"));
    }
}

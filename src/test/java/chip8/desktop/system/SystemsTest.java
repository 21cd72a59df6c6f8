package chip8.desktop.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SystemsTest {
    @ParameterizedTest
    @CsvSource({"Windows 11, WINDOWS, true", "Mac OS X, MAC, true", "Linux, LINUX, false", "FreeBSD, OTHER, false"})
    void onlyWindowsAndMacsNeedHelpWithFullScreenAndDragging(String name, OperatingSystem system, boolean needed) {
        assertThat(OperatingSystem.named(name)).isEqualTo(system);
        assertThat(system.keepsFullScreenOnTop()).isEqualTo(needed);
        assertThat(system.holdsEventsWhileDragging()).isEqualTo(needed);
    }

    @ParameterizedTest
    @EnumSource
    void altGrIsNoCommandAndTheLogoKeyIsOneOnlyOnAMac(OperatingSystem system) {
        assertThat(Chord.of(GLFW_MOD_CONTROL | GLFW_MOD_ALT, system)).isEqualTo(Chord.FOREIGN);
        assertThat(Chord.of(GLFW_MOD_CONTROL, system)).isEqualTo(Chord.COMMAND);
        assertThat(Chord.of(GLFW_MOD_SHIFT, system)).isEqualTo(Chord.SHIFTED);
        assertThat(Chord.of(0, system)).isEqualTo(Chord.PLAIN);
        assertThat(Chord.of(GLFW_MOD_SUPER, system))
                .isEqualTo(system == OperatingSystem.MAC ? Chord.COMMAND : Chord.FOREIGN);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2900000, 2", "10000000, 9", "20000000, 9"})
    void onlyWindowsSleepsAndNeverForAMultipleOfTenMilliseconds(long nanos, long millis) {
        assertThat(Sleep.millis(OperatingSystem.WINDOWS, nanos)).hasValue(millis);
        assertThat(Sleep.millis(OperatingSystem.MAC, nanos)).isEmpty();
        assertThat(Sleep.millis(OperatingSystem.LINUX, nanos)).isEmpty();
    }
}

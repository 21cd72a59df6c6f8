package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a headless sway of the test's own, which has no keyboard. */
class WaylandIT extends Stage {
    private static final String NOBODY = "65534";

    @TempDir
    Path runtime;

    private Process sway;

    @BeforeEach
    void startSway() throws IOException {
        require("sway");
        Path config = Files.writeString(runtime.resolve("config"), "xwayland disable\nswaybg_command -\n");
        List<String> words = new ArrayList<>();
        if (Files.getAttribute(runtime, "unix:uid").equals(0)) {
            // Sway will not run as root, so in a container it runs as a user without rights.
            Files.setAttribute(runtime, "unix:uid", Integer.valueOf(NOBODY));
            Files.setAttribute(config, "unix:uid", Integer.valueOf(NOBODY));
            words.addAll(List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
        }
        words.addAll(List.of("sway", "--config", config.toString()));
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "XDG_RUNTIME_DIR", runtime.toString(), "WLR_BACKENDS", "headless", "WLR_RENDERER", "pixman"));
        sway = builder.start();
        await("sway", () -> Files.exists(runtime.resolve("wayland-1")));
    }

    @AfterEach
    void stopSway() throws InterruptedException {
        if (sway != null) {
            sway.destroyForcibly().waitFor();
        }
    }

    @Test
    void aGamePlaysAndItsKeysAreLabelledWithoutAKeyboard() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("home")).resolve("settings.json"),
                "{\"version\": 1, \"keypad\": true}");
        ProcessBuilder builder = command(rom("6A2A 6005 E09E 1204 1204"), "--frames", 180, "--dump", "-");
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(Map.of("XDG_RUNTIME_DIR", runtime.toString(), "WAYLAND_DISPLAY", "wayland-1"));
        app = builder.start();
        assertThat(exitStatus()).as(output()).isZero();
        assertThat(output()).contains("\"v\":[5,0,0,0,0,0,0,0,0,0,42,");
    }
}

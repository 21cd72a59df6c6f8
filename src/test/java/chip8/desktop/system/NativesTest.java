package chip8.desktop.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryUtil;

class NativesTest {
    /** From Java 24 on, Unsafe warns. Each process does so once, so this takes a new one. */
    @Test
    void javaHasNothingToWarnAbout() throws IOException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        NativesTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(java.inputReader().lines()).contains("4 bytes").noneMatch(line -> line.startsWith("WARNING"));
    }

    public static void main(String[] args) {
        Natives.prepare();
        System.out.println(MemoryUtil.memAlloc(4).capacity() + " bytes");
    }
}

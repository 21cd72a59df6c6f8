package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.octo.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest files that are allowed, in the heap that a small computer gives Java. */
class SmallHeapIT {
    @TempDir
    Path folder;

    private void assertSucceeds(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-jar",
                Path.of("target", "chip8.jar").toAbsolutePath().toString()));
        command.addAll(List.of(args));
        Path output = folder.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("CHIP8_HOME", folder.resolve("home").toString());
        int status = builder.start().waitFor();
        assertThat(status).as(Files.readString(output)).isZero();
    }

    @Test
    void aSourceAtSeveralLimitsAtOnceIsBuilt() throws Exception {
        String text = ": main clear\n" + ":segment code\n\n".repeat(49_000)
                + IntStream.range(0, 99_000)
                        .mapToObj(number -> ":alias a" + number + " v0\n")
                        .collect(Collectors.joining());
        Files.writeString(folder.resolve("big.8o"), text + "\n".repeat(Source.MAX_LENGTH - 200_000 - text.length()));
        assertSucceeds("asm", "big.8o");
        assertThat(folder.resolve("big.ch8")).hasSize(2);
    }

    @Test
    void theLargestRomIsListed() throws Exception {
        byte[] rom = new byte[(16 << 20) - 0x200];
        rom[0] = 0x12;
        Files.write(folder.resolve("big.mc8"), rom);
        assertSucceeds("disasm", "big.mc8", "-o", "big.8o");
        assertThat(Files.size(folder.resolve("big.8o"))).isGreaterThan(5L * rom.length);
    }

    @Test
    void theLargestRomIsListedAndCheckedEvenIfAllOfItReadsAsCode() throws Exception {
        byte[] rom = new byte[(16 << 20) - 0x200];
        Arrays.fill(rom, (byte) 0x70);
        Files.write(folder.resolve("code.mc8"), rom);
        assertSucceeds("disasm", "code.mc8", "-o", "code.8o");
        assertSucceeds("check", "code.mc8", "--frames", "2");
    }
}

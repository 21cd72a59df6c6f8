package chip8.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the seeds and what the fuzzer has found, without the fuzzer. */
class FuzzTargetsTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @MethodSource("chip8.fuzz.FuzzTarget#names")
    void everySeedIsAccepted(String name) throws Exception {
        FuzzTarget target = FuzzTarget.named(name, scratch);
        assertThat(target.seeds())
                .isNotEmpty()
                .allSatisfy(seed ->
                        assertThatNoException().isThrownBy(() -> target.reader().read(seed)));
    }

    /** Each lies in a folder that has its target's name. */
    static List<Path> findings() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void aFindingIsNowAcceptedOrClearlyRefused(Path finding) throws Exception {
        FuzzTarget target = FuzzTarget.named(finding.getParent().getFileName().toString(), scratch);
        byte[] input = Files.readAllBytes(finding);
        assertThatNoException().isThrownBy(() -> target.feed(input));
    }
}

package chip8.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenamesTest {
    private int tries;

    private Renames.Attempt failing(int times, IOException problem) {
        return () -> {
            if (tries++ < times) {
                throw problem;
            }
        };
    }

    @Test
    void windowsWaitsForAnotherProgramToLetGo() throws IOException {
        Renames.retry("Windows 11", failing(2, new FileSystemException("a")));
        assertThat(tries).isEqualTo(3);
    }

    @Test
    void windowsGivesUpAndNamesTheCause() {
        assertThatThrownBy(() -> Renames.retry("Windows 11", failing(100, new AccessDeniedException("a"))))
                .hasMessageContaining("another program has it open");
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        IOException missing = new NoSuchFileException("a");
        assertThatThrownBy(() -> Renames.retry("Windows 11", failing(1, missing)))
                .isSameAs(missing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Mac OS X"})
    void otherSystemsFailAtOnce(String system) {
        IOException denied = new AccessDeniedException("a");
        assertThatThrownBy(() -> Renames.retry(system, failing(1, denied))).isSameAs(denied);
    }
}

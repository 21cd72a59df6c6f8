package chip8.session.library;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.UnusableException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContainmentTest {
    @Test
    void aLackOfMemoryOrStackIsOnlyThatFilesProblem() {
        Map.of(new OutOfMemoryError(), "not enough memory for big.8o", new StackOverflowError(), "error with big.8o")
                .forEach((error, message) -> assertThatThrownBy(() -> Containment.of("big.8o", () -> {
                            throw error;
                        }))
                        .isInstanceOf(UnusableException.class)
                        .hasMessageContaining(message));
    }
}

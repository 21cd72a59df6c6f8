package chip8.desktop.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector2f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the game's screen lands in OpenGL's square, whose y points up. */
class ProjectionTest {
    @ParameterizedTest
    @CsvSource({"0, -0.5, 1", "90, 1, 1", "180, 1, 0", "270, -0.5, 0"})
    void theTopLeftCornerTurnsClockwise(int degrees, float x, float y) {
        Vector2f corner = new Area(100, 0, 300, 100)
                .projection(new Area(0, 0, 400, 200), degrees)
                .transformPosition(new Vector2f(0, 0));
        assertThat(corner.x).isCloseTo(x, within(1e-5f));
        assertThat(corner.y).isCloseTo(y, within(1e-5f));
    }
}

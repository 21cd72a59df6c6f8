package chip8.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Boards;
import chip8.desktop.widgets.Theme;
import chip8.media.Palette;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.joml.Vector2i;
import org.junit.jupiter.api.Test;

class KeypadIT extends Stage {
    private static final int LIT = Palette.named("green").rgb(1);
    private static final int SCALE = 10;

    private void openBoard() throws IOException {
        launch(Files.write(folder.resolve("board.ch8"), Boards.nineSquares()), "--palette", "green", "--scale", SCALE);
        await("the keypad", () -> !pixelsOf(Theme.SELECTED).isEmpty());
        // The window widens for it. The pointer is drawn on the display, so it must not rest on a square.
        xdotool("mousemove", WIDTH / 3, HEIGHT / 2, "sleep", 0.5);
    }

    /** Whole marks at the scale that was asked for, so the keypad neither covers nor shrinks them. */
    private List<Vector2i> awaitMarks(int count) {
        await(count + " marks", () -> pixelsOf(LIT).size() == count * 16 * SCALE * SCALE);
        return pixelsOf(LIT);
    }

    private void click(Vector2i point, int offset) {
        xdotool("mousemove", point.x + offset, point.y + offset, "sleep", 0.2);
        xdotool("mousedown", 1, "sleep", 0.2, "mouseup", 1);
    }

    private void assertMarksLieApart(int across, int down) {
        List<Vector2i> marks = awaitMarks(2);
        assertThat(marks.get(marks.size() - 1).sub(marks.get(0)))
                .isEqualTo(new Vector2i((across + 4) * SCALE - 1, (down + 4) * SCALE - 1));
    }

    @Test
    void aClickMarksItsPlaceAndF1HidesTheKeypad() throws Exception {
        openBoard();
        List<Vector2i> keys = pixelsOf(Theme.SELECTED);
        click(keys.get(0), 10);
        awaitMarks(1);
        click(keys.get(0), 95);
        assertMarksLieApart(10, 10);

        xdotool("key", "F1");
        await("no keypad", () -> pixelsOf(Theme.SELECTED).isEmpty());
    }

    @Test
    void theArrowsMoveACursorAndSpaceMarksItsPlace() throws Exception {
        openBoard();
        xdotool("key", "space");
        await("the cursor", () -> !pixelsOf(Theme.WARM).isEmpty());
        xdotool("keydown", "space");
        awaitMarks(1);
        xdotool("keyup", "space", "key", "Right", "key", "Down", "keydown", "space");
        assertMarksLieApart(10, 10);
    }
}

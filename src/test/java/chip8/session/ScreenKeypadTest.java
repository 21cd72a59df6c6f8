package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Boards;
import chip8.session.input.ScreenKeypad;
import chip8.store.Setting;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScreenKeypadTest extends Windowless {
    private ScreenKeypad keypad;

    @BeforeEach
    void openABoard() throws IOException {
        launch(Files.write(folder.resolve("board.ch8"), Boards.nineSquares()));
        keypad = new ScreenKeypad(session.storage(), session.controls()::gameControls, player.keypad());
        session.controls().find();
        session.controls().awaitExperiments();
    }

    private boolean press(String control) {
        return keypad.steer(game(), control, control);
    }

    @Test
    void itShowsByItselfWithTheKeysThatMatterAndHidingItIsNotStored() {
        assertThat(keypad.isShown(game())).isTrue();
        assertThat(keypad.places(game())).isEqualTo(0x03FE);
        keypad.toggle(game());
        assertThat(keypad.isShown(game())).isFalse();
        keypad.toggle(game());
        assertThat(keypad.isShown(game())).isTrue();
        assertThat(session.storage().settings().get(Setting.KEYPAD)).isFalse();
    }

    @Test
    void theFirstPressOnlyShowsTheCursorAndOnlyTheActionPressesAKey() {
        assertThat(keypad.cursor(game())).isEmpty();
        press("Space");
        assertThat(keypad.cursor(game())).hasValue(5);
        press("Up");
        press("Pad Right");
        assertThat(press("P")).isFalse();
        assertThat(player.keypad().take()).isZero();

        press("Pad A");
        assertThat(player.keypad().held()).isEqualTo(1 << 3);
        player.keypad().release("Pad A");
        assertThat(player.keypad().held()).isZero();
    }

    @Test
    void aHiddenKeypadComesBackInsteadOfPlacingAMark() {
        press("Up");
        keypad.toggle(game());
        press("Space");
        assertThat(keypad.isShown(game())).isTrue();
        assertThat(player.keypad().take()).isZero();
    }

    @Test
    void otherGamesHaveNoCursorAndFollowTheSetting() throws IOException {
        press("Up");
        session.opener().open(counter());
        assertThat(keypad.isShown(game())).isFalse();
        keypad.toggle(game());
        assertThat(session.storage().settings().get(Setting.KEYPAD)).isTrue();
        assertThat(press("Up")).isFalse();
        assertThat(keypad.cursor(game())).isEmpty();
    }
}

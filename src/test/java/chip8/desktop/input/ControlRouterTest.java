package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.desktop.input.PadButton.Button;
import chip8.session.Player;
import chip8.session.Session;
import chip8.session.app.Colors;
import chip8.session.app.Notices;
import chip8.session.export.Captures;
import chip8.session.game.Launch;
import chip8.session.input.ScreenKeypad;
import chip8.store.Home;
import imgui.flag.ImGuiKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A window test has no gamepad, so its buttons are pressed here. */
class ControlRouterTest {
    /** The commands that were asked for. */
    private record Asked(List<Action> actions) implements Actions {
        @Override
        public void perform(Action action) {
            actions.add(action);
        }

        @Override
        public boolean isEnabled(Action action) {
            return true;
        }

        @Override
        public boolean isChecked(Action action) {
            return false;
        }

        @Override
        public void escape() {
            actions.add(Action.MENU);
        }
    }

    @TempDir
    Path folder;

    private final Notices notices = new Notices(line -> {}, () -> 0);
    private final InputFocus focus = new InputFocus();
    private final Asked asked = new Asked(new ArrayList<>());
    private ControlRouter router;

    @BeforeEach
    void openGame() throws IOException {
        Launch launch = Launch.plain(Files.write(folder.resolve("game.ch8"), Programs.hex("7001 1200")));
        Session session = new Session(new Home(folder.resolve("home")), launch, notices);
        Captures captures = new Captures(
                session.storage().home(), notices, new Colors(session.storage().settings(), null));
        Player player = new Player(session, captures, session.debugging(), launch.script(), sound -> {});
        session.start();
        ScreenKeypad keypad = new ScreenKeypad(session.storage(), session.controls()::gameControls, player.keypad());
        router = new ControlRouter(session.current(), session.controls(), notices, player, keypad, focus, asked);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void backAnswersANotice(boolean inDialog) {
        focus.setInDialog(inDialog);
        notices.offer("Saved", new Notices.Remedy("Undo", () -> notices.tell("Undone")));
        router.press(new PadButton(1, Button.BACK), false);
        assertThat(notices.current()).extracting(Notices.Notice::text).containsExactly("Undone");
    }

    @Test
    void bGoesToAnOpenMenuAsEscape() {
        focus.setInList(true);
        router.press(new PadButton(1, Button.B), false);
        assertThat(focus.menuKeys().take()).containsExactly(new MenuKeys.Stroke(ImGuiKey.Escape, true));
        assertThat(asked.actions()).isEmpty();
    }
}

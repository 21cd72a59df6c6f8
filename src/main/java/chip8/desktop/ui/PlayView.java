package chip8.desktop.ui;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.game.LoadedGame;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.List;

/** What lies over and beside a game that is being played. */
public final class PlayView {

    private final Settings settings;
    private final KeypadView keypad;
    private final StatusCard status;
    private final PixelPicker picker;

    public PlayView(Settings settings, KeypadView keypad, StatusCard status, PixelPicker picker) {
        this.settings = settings;
        this.keypad = keypad;
        this.status = status;
        this.picker = picker;
    }

    /** All that it shows which can change without an input event. */
    public List<Object> appearance(LoadedGame game) {
        return List.of(
                status.text(game),
                status.showsEnding(game),
                settings.get(Setting.KEYPAD) ? KeypadView.lights(game) : List.of());
    }

    /** The pixels that it takes from the game's width, at a monitor's scale. */
    public int widthBesideGame(float scale) {
        return settings.get(Setting.KEYPAD) ? Math.round(KeypadView.WIDTH * Theme.TEXT_SIZE * scale) : 0;
    }

    public void draw(LoadedGame game) {
        float room = Widgets.width();
        if (settings.get(Setting.KEYPAD)) {
            keypad.draw(game);
            room -= Widgets.em(KeypadView.WIDTH);
        }
        status.draw(game, room);
        picker.pickIfClicked(game);
    }
}

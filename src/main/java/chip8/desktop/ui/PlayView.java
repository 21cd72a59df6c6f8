package chip8.desktop.ui;

import chip8.core.Status;
import chip8.desktop.widgets.Widgets;
import chip8.session.game.LoadedGame;
import java.util.List;
import java.util.function.Consumer;

/** What lies under, beside and over a game that is being played. */
public final class PlayView {

    private final KeypadView keypad;
    private final StatusStrip strip;
    private final CrashCard crash;
    private final PixelPicker picker;
    private final Consumer<LoadedGame> makeRoomForKeypad;
    private boolean hadKeypad;

    public PlayView(
            KeypadView keypad,
            StatusStrip strip,
            CrashCard crash,
            PixelPicker picker,
            Consumer<LoadedGame> makeRoomForKeypad) {
        this.keypad = keypad;
        this.strip = strip;
        this.crash = crash;
        this.picker = picker;
        this.makeRoomForKeypad = makeRoomForKeypad;
    }

    /** All that it shows which can change without an input event. */
    public List<Object> appearance(LoadedGame game) {
        return List.of(
                strip.line(game),
                game.now().status() instanceof Status.Fault,
                keypad.isShown(game) ? keypad.lights(game) : List.of());
    }

    /** The pixels that it takes from the game's width, at a monitor's scale. */
    public int widthBesideGame(LoadedGame game, float scale) {
        return keypad.isShown(game) ? Math.round(KeypadView.PIXELS_WIDE * scale) : 0;
    }

    /** Returns the room that it leaves for notices. */
    public NoticesView.Room draw(LoadedGame game) {
        float room = Widgets.width();
        boolean hasKeypad = keypad.isShown(game);
        if (hasKeypad && !hadKeypad) {
            makeRoomForKeypad.accept(game);
        }
        hadKeypad = hasKeypad;
        if (hasKeypad) {
            keypad.draw(game);
            room -= Widgets.em(KeypadView.WIDTH);
        }
        strip.draw(game);
        float floor = StatusStrip.top();
        if (game.now().status() instanceof Status.Fault fault) {
            floor = crash.draw(game, fault, room);
        }
        picker.pickIfClicked(game);
        return new NoticesView.Room(room, floor);
    }
}

package chip8.desktop.debugger;

import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import java.util.List;

/** The call stack. */
final class StackPanel {

    private final Debugging debugging;

    StackPanel(Debugging debugging) {
        this.debugging = debugging;
    }

    void draw(LoadedGame game, Debugger debugger) {
        List<Integer> addresses = debugger.position().callStack();
        for (int level = 0; level < addresses.size(); level++) {
            int address = addresses.get(level);
            if (Widgets.link("level" + level, Theme.TEXT, debugger.vocabulary().place(address), Hex.address(address))) {
                debugging.cursor().show(address);
            }
        }
    }
}

package chip8.desktop.preferences;

import chip8.core.text.Hex;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Sentences;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Colors;
import chip8.session.game.CurrentGame;
import chip8.session.game.GameReloader;
import chip8.session.game.LoadedGame;
import imgui.ImGui;

/** The settings of the open ROM, with the reason for each. */
public final class GameDialog implements Dialog {
    private final CurrentGame current;
    private final Runnable close;
    private final GameForm form;
    private final GameTab basics;
    private final GameKeysTab keys;
    private final AdvancedTab advanced;

    private final boolean startsOnKeys;
    private boolean opening = true;

    public GameDialog(
            CurrentGame current,
            GameReloader reloader,
            Colors colors,
            Runnable close,
            GameKeysTab keys,
            boolean startsOnKeys) {
        this.current = current;
        this.close = close;
        this.keys = keys;
        form = new GameForm(reloader);
        basics = new GameTab(form, colors);
        advanced = new AdvancedTab(form);
        this.startsOnKeys = startsOnKeys;
    }

    @Override
    public String title() {
        LoadedGame game = current.get();
        return game == null ? "" : game.about().title();
    }

    @Override
    public void draw() {
        LoadedGame game = current.get();
        if (game == null) {
            close.run();
        } else if (ImGui.beginTabBar("game")) {
            Widgets.tab("Game", opening && !startsOnKeys, () -> basics.draw(game));
            Widgets.tab("Controls", opening && startsOnKeys, () -> keys.draw(game));
            Widgets.tab("Advanced", false, () -> {
                advanced.draw(game);
                form.offerOptionsFile(game);
            });
            Widgets.tab("About", false, () -> about(game));
            opening = false;
            ImGui.endTabBar();
        }
    }

    private static void about(LoadedGame game) {
        if (!game.about().authors().isEmpty()) {
            Widgets.wrapped(Theme.TEXT, "By " + String.join(", ", game.about().authors()));
        }
        if (!game.about().description().isEmpty()) {
            Widgets.wrapped(Theme.TEXT, Sentences.unbroken(game.about().description()));
        }
        Widgets.section("File");
        Widgets.wrapped(
                Theme.MUTED,
                game.location().file() == null
                        ? "Comes with chip8"
                        : game.location().address());
        Widgets.wrapped(
                Theme.MUTED,
                game.setup().program().size() + " bytes at "
                        + Hex.address(game.setup().start()) + ", SHA-1 "
                        + game.setup().program().sha1());
    }
}

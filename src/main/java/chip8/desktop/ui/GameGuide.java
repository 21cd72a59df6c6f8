package chip8.desktop.ui;

import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.DialogBody;
import chip8.desktop.widgets.KeyCaps;
import chip8.desktop.widgets.Sentences;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.rom.About;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.Optional;

/** How to play a game: its controls, and its instructions or else its description. */
final class GameGuide {
    private final Controls controls;
    private final LoadedGame game;
    private boolean overflows;

    GameGuide(Controls controls, LoadedGame game) {
        this.controls = controls;
        this.game = game;
    }

    About about() {
        return game.about();
    }

    /** It scrolls if it is taller than the room. */
    void draw(float room) {
        ImGui.beginGroup();
        float footer = overflows ? ImGui.getFrameHeightWithSpacing() : 0;
        overflows = DialogBody.draw("guide", room - footer, ImGuiWindowFlags.NoNav, () -> {
            // Up and down belong to the menu.
            DialogBody.turnPages(ImGuiKey.LeftArrow, ImGuiKey.RightArrow);
            drawControls();
            drawText();
        });
        if (overflows) {
            Widgets.label(Theme.MUTED, "← → or the mouse wheel to read on");
        }
        ImGui.endGroup();
    }

    private void drawControls() {
        Widgets.section("Controls");
        Optional<String> hint = controls.hint(game, control -> KeyCaps.mark(ControlNames.label(control)));
        if (hint.isPresent()) {
            // Instructions need the height; without them each control has a line.
            List<String> lines =
                    about().instructions().isEmpty() ? List.of(hint.get().split(" · ")) : List.of(hint.get());
            lines.forEach(line -> KeyCaps.phrases(List.of(line.split(" · |(?<=,) "))));
        } else {
            Widgets.wrapped(
                    Theme.MUTED,
                    controls.found(game).isEmpty()
                            ? "Trying the game's keys…"
                            : "This one seems to use no keys. Just watch.");
        }
    }

    private void drawText() {
        if (!about().instructions().isEmpty()) {
            Widgets.section("How to play");
            Widgets.wrapped(Theme.MUTED, "Keys go by the game's own names here. In the game, F1 shows where they are.");
            Widgets.in(Theme.Face.MONO, () -> Widgets.wrapped(Theme.TEXT, about().instructions()));
        } else if (!about().description().isEmpty()) {
            Widgets.section("About the game");
            Widgets.wrapped(Theme.TEXT, Sentences.unbroken(about().description()));
        }
    }
}

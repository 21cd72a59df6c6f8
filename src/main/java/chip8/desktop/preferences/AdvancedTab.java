package chip8.desktop.preferences;

import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.text.Hex;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.io.Numbers;
import chip8.rom.GameSetting;
import chip8.rom.Setup;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImString;
import java.util.List;

/** The open game's quirks and start address. */
final class AdvancedTab {
    private final GameForm form;
    private String startMistake = "";

    AdvancedTab(GameForm form) {
        this.form = form;
    }

    void draw(LoadedGame game) {
        Setup setup = game.setup();
        Widgets.wrapped(
                Theme.MUTED,
                "CHIP-8 machines differ in small ways, called quirks. Leave these alone unless the game misbehaves.");
        GameForm.table(8.5, 12, () -> {
            for (Quirk quirk : Quirk.values()) {
                String help = quirk + ": " + quirk.meaning();
                GameForm.row(setup, GameSetting.of(quirk), QuirkWords.title(quirk), help, () -> quirk(setup, quirk));
            }
            String help = "Where the program is loaded, such as 0x200 or 0x600.";
            GameForm.row(setup, GameSetting.START, "Start address", help, () -> start(setup));
        });
        form.undoButton(game, saved -> saved.withQuirks(List.of()).withStart(null));
    }

    private void quirk(Setup setup, Quirk quirk) {
        Widgets.combo(
                quirk.toString(),
                setup.quirks().valueOf(quirk),
                QuirkValue.of(quirk),
                QuirkWords::of,
                value -> form.choose(saved -> saved.withQuirk(value)));
    }

    private void start(Setup setup) {
        ImString text = new ImString(Hex.address(setup.start()), 16);
        if (ImGui.inputText(
                "##start", text, ImGuiInputTextFlags.EnterReturnsTrue | ImGuiInputTextFlags.AutoSelectAll)) {
            try {
                int start =
                        Numbers.parseInt(text.get().strip(), 0, setup.platform().memorySize() - 1);
                startMistake = "";
                form.choose(saved -> saved.withStart(start));
            } catch (IllegalArgumentException mistake) {
                startMistake = String.valueOf(mistake.getMessage());
            }
        }
        if (startMistake.isEmpty()) {
            Widgets.wrapped(Theme.MUTED, "Press Enter to restart there.");
        } else {
            Widgets.wrapped(Theme.WARM, startMistake);
        }
    }
}

package chip8.desktop.debugger;

import chip8.core.Platform;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.debug.Expression;
import chip8.debug.Vocabulary;
import chip8.debug.Who;
import chip8.desktop.ui.KeypadGrid;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.KeyLatch;
import chip8.session.Debugging;
import chip8.session.LoadedGame;
import imgui.ImGui;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Registers under their aliases, the timers and the keypad. What has changed is marked, and all can be edited. */
final class RegistersPanel {
    private final KeypadGrid grid;
    private final KeyLatch keypad;
    private final ValueEditor editor;

    RegistersPanel(KeypadGrid grid, KeyLatch keypad, Debugging debugging) {
        this.grid = grid;
        this.keypad = keypad;
        editor = new ValueEditor(debugging);
    }

    void draw(LoadedGame game, Debugger debugger) {
        State now = debugger.now();
        State before = debugger.previous();
        Vocabulary vocabulary = debugger.vocabulary();
        Widgets.in(Theme.Face.MONO, () -> {
            cell("pc", 4, now.pc(), now.pc(), vocabulary.place(now.pc()), null);
            cell(
                    "i",
                    Hex.digits(now.memory().size() - 1, 4).length(),
                    now.i(),
                    before.i(),
                    now.i() < Platform.PROGRAM_START ? "" : vocabulary.place(now.i()),
                    Who::index);
            if (ImGui.beginTable("registers", 2)) {
                for (int place = 0; place < 16; place++) {
                    int register = place / 2 + place % 2 * 8;
                    ImGui.tableNextColumn();
                    cell(
                            "v" + Hex.digits(register, 1),
                            2,
                            now.v().get(register),
                            before.v().get(register),
                            vocabulary.alias(register, now.pc()),
                            who -> who.register(register));
                }
                ImGui.tableNextColumn();
                cell("dt", 2, now.delayTimer(), before.delayTimer(), "delay", null);
                ImGui.tableNextColumn();
                cell("st", 2, now.soundTimer(), before.soundTimer(), "sound", null);
                ImGui.endTable();
            }
        });
        grid.draw(
                game,
                Math.min(
                        Widgets.em(3), Math.max(Widgets.em(1.5), ImGui.getContentRegionAvailY() / 4 - Widgets.em(0.4))),
                key -> {
                    // A key must stay down across steps, so here a click toggles it.
                    boolean down = (keypad.held() >> key & 1) == 0;
                    if (down) {
                        keypad.press("Click " + key, key);
                    } else {
                        keypad.release("Click " + key);
                    }
                    if (!debugger.isRunning() && now.clock().inFrame() && !(now.status() instanceof Status.Waiting)) {
                        debugger.edit(
                                machine -> machine.keys = down ? machine.keys | 1 << key : machine.keys & ~(1 << key));
                    }
                });
    }

    private void cell(
            String name,
            int digits,
            int value,
            int before,
            String note,
            @Nullable Function<Who, Optional<Who.Writer>> question) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = ImGui.getContentRegionAvailX();
        float letter = ImGui.calcTextSizeX("0");
        ImGui.selectable("##" + name);
        Widgets.tooltip((note.isEmpty() ? name : note) + " = " + Expression.format(value)
                + (value == before ? "" : ", was " + Expression.format(before)));
        Widgets.paint(x, y, width, Theme.MUTED, name);
        Widgets.paint(x + 3 * letter, y, width, value == before ? Theme.TEXT : Theme.WARM, Hex.digits(value, digits));
        Widgets.paint(x + (4 + digits) * letter, y, width - (4 + digits) * letter, Theme.ACCENT, note);
        editor.offer(name, value, question);
    }
}

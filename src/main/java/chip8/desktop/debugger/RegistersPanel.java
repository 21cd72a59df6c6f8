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
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Registers under their aliases, the timers and the keypad. What has changed is marked, and all can be edited. */
final class RegistersPanel {
    private final KeypadGrid grid;
    private final KeyLatch keypad;
    private final ValueEditor editor;
    private boolean halfRowIsFree;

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
            for (int number = 0; number < 16; number++) {
                int register = number;
                cell(
                        "v" + Hex.digits(register, 1),
                        2,
                        now.v().get(register),
                        before.v().get(register),
                        vocabulary.alias(register, debugger.position().address()),
                        who -> who.register(register));
            }
            halfRowIsFree = false;
            cell("dt", 2, now.delayTimer(), before.delayTimer(), "delay", null);
            cell("st", 2, now.soundTimer(), before.soundTimer(), "sound", null);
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
                        debugger.editor().setKey(key, down);
                    }
                });
    }

    /** Two bytes share a row, unless an alias needs all of it. What is longer still goes underneath. */
    private void cell(
            String name,
            int digits,
            int value,
            int before,
            String note,
            @Nullable Function<Who, Optional<Who.Writer>> question) {
        float letter = ImGui.calcTextSizeX("0");
        float whole = ImGui.getContentRegionAvailX();
        float needed = (4 + digits) * letter + ImGui.calcTextSizeX(note);
        boolean shares = digits == 2 && needed + letter <= whole / 2;
        if (shares && halfRowIsFree) {
            ImGui.sameLine(ImGui.getCursorPosX() + whole / 2);
        }
        halfRowIsFree = shares && !halfRowIsFree;
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = shares ? whole / 2 - letter : whole;
        ImGui.selectable("##" + name, false, 0, width, 0);
        Widgets.tooltip((note.isEmpty() ? name : note) + " = " + Expression.format(value)
                + (value == before ? "" : ", was " + Expression.format(before)));
        Widgets.paint(x, y, width, Theme.MUTED, name);
        Widgets.paint(x + 3 * letter, y, width, value == before ? Theme.TEXT : Theme.WARM, Hex.digits(value, digits));
        editor.offer(name, value, question);
        if (needed <= whole) {
            Widgets.paint(x + (4 + digits) * letter, y, whole, Theme.ACCENT, note);
        } else if (!note.isEmpty()) {
            Widgets.wrapped(Theme.ACCENT, note);
        }
    }
}

package chip8.desktop.ui;

import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.widgets.Dialog;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Tile;
import chip8.desktop.widgets.Widgets;
import chip8.io.UnusableException;
import chip8.session.app.Colors;
import chip8.session.game.LoadedGame;
import chip8.session.saves.GameSaver;
import chip8.store.DamagedException;
import chip8.store.SavedState;
import chip8.store.Saves;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The save-state slots of the open game, each with its picture. */
final class SlotsDialog implements Dialog {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMM, HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    private record Slot(@Nullable Tile picture, String caption, boolean isEmpty, boolean wasOverwritten) {}

    private final GameSaver saver;
    private final LoadedGame game;
    private final Colors colors;
    private final Actions actions;
    private final Dialogs dialogs;

    private final List<Slot> slots = new ArrayList<>();

    SlotsDialog(GameSaver saver, LoadedGame game, Colors colors, Actions actions, Dialogs dialogs) {
        this.saver = saver;
        this.game = game;
        this.colors = colors;
        this.actions = actions;
        this.dialogs = dialogs;
        read();
    }

    private void read() {
        close();
        for (int number = 1; number <= Saves.SLOTS; number++) {
            try {
                SavedState saved = game.saves().state(number);
                slots.add(
                        saved == null
                                ? new Slot(null, "empty", true, false)
                                : new Slot(
                                        new Tile(
                                                saved.state().screen(),
                                                colors.of(game.setup()),
                                                game.setup().rotation()),
                                        TIME.format(saved.time()),
                                        false,
                                        wasOverwritten(number)));
            } catch (DamagedException | UnusableException problem) {
                slots.add(new Slot(null, "cannot be read", false, false));
            }
        }
    }

    private boolean wasOverwritten(int number) {
        try {
            return game.saves().replaced(number) != null;
        } catch (DamagedException | UnusableException problem) {
            return false;
        }
    }

    @Override
    public String title() {
        return "Save slots";
    }

    @Override
    public void draw() {
        Widgets.wrapped(
                Theme.MUTED, "F2 saves to the slot used last, and F4 loads it. Undo brings back an overwritten save.");
        ImGui.beginChild("slots", 0, 0, false, ImGuiWindowFlags.NavFlattened);
        float width = Math.max(
                1, (ImGui.getContentRegionAvailX() - 2 * ImGui.getStyle().getItemSpacingX()) / 3);
        Runnable chosen = null;
        for (int number = 1; number <= slots.size(); number++) {
            Slot slot = slots.get(number - 1);
            int clicked = number;
            if (number % 3 != 1) {
                ImGui.sameLine();
            }
            ImGui.pushID(number);
            ImGui.beginGroup();
            Tile.draw(slot.picture(), ImGui.getCursorScreenPosX(), ImGui.getCursorScreenPosY(), width);
            Widgets.paint(
                    ImGui.getCursorScreenPosX(),
                    ImGui.getCursorScreenPosY() + width / 2 + Widgets.em(0.3),
                    width,
                    number == saver.slot() ? Theme.ACCENT : Theme.TEXT,
                    number + "  ·  " + slot.caption());
            ImGui.dummy(width, width / 2 + Widgets.em(1.3));
            if (ImGui.button("Save")) {
                chosen = () -> use(clicked, Action.SAVE);
            }
            ImGui.sameLine();
            ImGui.beginDisabled(slot.isEmpty());
            if (ImGui.button("Load")) {
                chosen = () -> use(clicked, Action.LOAD);
            }
            ImGui.endDisabled();
            if (slot.wasOverwritten()) {
                if (ImGui.getItemRectMaxX() + Widgets.em(4) < ImGui.getWindowPosX() + ImGui.getCursorPosX() + width) {
                    ImGui.sameLine();
                }
                if (ImGui.button("Undo")) {
                    chosen = () -> restore(clicked);
                }
            }
            ImGui.endGroup();
            ImGui.popID();
        }
        ImGui.endChild();
        if (chosen != null) {
            chosen.run();
        }
    }

    private void restore(int slot) {
        saver.restoreReplaced(game, slot);
        read();
    }

    private void use(int slot, Action action) {
        saver.selectSlot(slot);
        actions.perform(action);
        dialogs.close();
    }

    @Override
    public void close() {
        slots.stream().map(Slot::picture).filter(Objects::nonNull).forEach(Tile::close);
        slots.clear();
    }
}

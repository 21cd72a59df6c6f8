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
import imgui.flag.ImDrawFlags;
import imgui.flag.ImGuiTableFlags;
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

    /** The least, in heights of the text. */
    private static final double SLOT_WIDTH = 11.5;

    private record Slot(@Nullable Tile picture, String caption, boolean isEmpty, boolean wasOverwritten) {}

    private final GameSaver saver;
    private final LoadedGame game;
    private final Colors colors;
    private final Actions actions;
    private final Dialogs dialogs;

    private final List<Slot> slots = new ArrayList<>();
    private Runnable chosen = () -> {};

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
                                ? new Slot(null, "Empty", true, false)
                                : new Slot(
                                        new Tile(
                                                saved.state().screen(),
                                                colors.of(game.setup()),
                                                game.setup().rotation()),
                                        game.saves().isOfOtherBuild(saved) ? "Older build" : TIME.format(saved.time()),
                                        false,
                                        wasOverwritten(number)));
            } catch (DamagedException | UnusableException problem) {
                slots.add(new Slot(null, "Cannot be read", false, false));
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
    public Shape shape() {
        return Shape.SHEET;
    }

    @Override
    public void draw() {
        Widgets.wrapped(
                Theme.MUTED, "F2 saves to the outlined slot, and F4 loads it. Undo brings back what you saved over.");
        drawSlots();
        // Not while they are drawn, for a choice frees their pictures.
        Runnable effect = chosen;
        chosen = () -> {};
        effect.run();
    }

    private void drawSlots() {
        int columns = Math.max(1, (int) (ImGui.getContentRegionAvailX() / Widgets.em(SLOT_WIDTH)));
        if (ImGui.beginTable("slots", columns, ImGuiTableFlags.PadOuterX)) {
            for (int number = 1; number <= slots.size(); number++) {
                ImGui.tableNextColumn();
                ImGui.pushID(number);
                drawPicture(number, slots.get(number - 1));
                drawButtons(number, slots.get(number - 1));
                ImGui.popID();
            }
            ImGui.endTable();
        }
    }

    private void drawPicture(int number, Slot slot) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        // Two rows must fit a low window.
        float width =
                Math.min(ImGui.getContentRegionAvailX(), Math.max(Widgets.em(8), Widgets.height() - Widgets.em(14.25)));
        boolean inUse = number == saver.slot();
        Tile.draw(slot.picture(), x, y, width);
        if (inUse) {
            ImGui.getWindowDrawList()
                    .addRect(
                            x,
                            y,
                            x + width,
                            y + width / 2,
                            Widgets.color(Theme.ACCENT),
                            0,
                            ImDrawFlags.None,
                            Widgets.em(0.125));
        }
        int color = inUse ? Theme.ACCENT : slot.isEmpty() ? Theme.MUTED : Theme.TEXT;
        Widgets.paint(x, y + width / 2 + Widgets.em(0.3), width, color, number + "  ·  " + slot.caption());
        ImGui.dummy(width, width / 2 + Widgets.em(1.3));
    }

    private void drawButtons(int number, Slot slot) {
        if (ImGui.button("Save")) {
            chosen = () -> use(number, Action.SAVE);
        }
        if (!slot.isEmpty()) {
            ImGui.sameLine();
            if (ImGui.button("Load")) {
                chosen = () -> use(number, Action.LOAD);
            }
        }
        if (slot.wasOverwritten()) {
            Widgets.flow(Widgets.buttonWidth("Undo"));
            if (ImGui.button("Undo")) {
                chosen = () -> restore(number);
            }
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

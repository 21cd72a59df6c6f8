package chip8.desktop;

import chip8.io.UnusableException;
import chip8.session.LoadedGame;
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

    private record Slot(@Nullable Tile picture, String caption) {}

    private final App app;
    private final LoadedGame game;
    private final List<Slot> slots = new ArrayList<>();

    SlotsDialog(App app, LoadedGame game) {
        this.app = app;
        this.game = game;
        read();
    }

    private void read() {
        close();
        for (int number = 1; number <= Saves.SLOTS; number++) {
            try {
                SavedState saved = game.saves().state(number);
                slots.add(
                        saved == null
                                ? new Slot(null, "empty")
                                : new Slot(
                                        new Tile(
                                                saved.state().screen(),
                                                app.colors.of(game.setup()),
                                                game.setup().rotation()),
                                        TIME.format(saved.time())));
            } catch (DamagedException | UnusableException problem) {
                slots.add(new Slot(null, "cannot be read"));
            }
        }
    }

    @Override
    public String title() {
        return "Save slots";
    }

    @Override
    public void draw() {
        Widgets.wrapped(Theme.MUTED, "F2 saves to, and F4 loads from, the slot that was used last.");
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
                    number == app.session.saver().slot() ? Theme.ACCENT : Theme.TEXT,
                    number + "  ·  " + slot.caption());
            ImGui.dummy(width, width / 2 + Widgets.em(1.3));
            if (ImGui.button("Save")) {
                chosen = () -> use(clicked, Action.SAVE);
            }
            ImGui.sameLine();
            ImGui.beginDisabled(slot.caption().equals("empty"));
            if (ImGui.button("Load")) {
                chosen = () -> use(clicked, Action.LOAD);
            }
            ImGui.endDisabled();
            ImGui.endGroup();
            ImGui.popID();
        }
        ImGui.endChild();
        if (chosen != null) {
            chosen.run();
        }
    }

    private void use(int slot, Action action) {
        app.session.saver().selectSlot(slot);
        action.perform(app);
        app.show(null);
    }

    @Override
    public void close() {
        slots.stream().map(Slot::picture).filter(Objects::nonNull).forEach(Tile::close);
        slots.clear();
    }
}

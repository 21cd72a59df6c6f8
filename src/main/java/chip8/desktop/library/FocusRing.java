package chip8.desktop.library;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiMouseButton;
import java.util.ArrayList;
import java.util.List;

/** Which control has the keyboard: the search box with the games, or one that Tab has reached. ImGui's own Tab stops only at text boxes. */
final class FocusRing {
    private static final String GAMES = "games";

    private final List<String> stops = new ArrayList<>();
    private String current = GAMES;
    private boolean listening;

    /** Tab goes through the controls in the order in which the last frame drew them. */
    void beginFrame(boolean hasKeyboard) {
        listening = hasKeyboard;
        stops.add(0, GAMES);
        int index = stops.indexOf(current);
        if (index < 0 || ImGui.isMouseClicked(ImGuiMouseButton.Left) || pressed(ImGuiKey.Escape)) {
            index = 0;
        } else if (listening && ImGui.isKeyPressed(ImGuiKey.Tab)) {
            index = Math.floorMod(index + (ImGui.getIO().getKeyShift() ? -1 : 1), stops.size());
        }
        current = stops.get(index);
        stops.clear();
    }

    boolean isOnGames() {
        return listening && current.equals(GAMES);
    }

    void returnToGames() {
        moveTo(GAMES);
    }

    /** The key that led there is not heard again. */
    void moveTo(String id) {
        current = id;
        if (!id.equals(GAMES)) {
            stop(id);
        }
        listening = false;
    }

    /** Makes a control a stop for Tab, and says whether it has the keyboard. */
    boolean stop(String id) {
        if (!stops.contains(id)) {
            stops.add(id);
        }
        return listening && current.equals(id);
    }

    /** The same for the item that was drawn last, which gets a ring. */
    boolean ring(String id) {
        boolean focused = stop(id);
        if (focused) {
            ImGui.getWindowDrawList()
                    .addRect(
                            ImGui.getItemRectMinX(),
                            ImGui.getItemRectMinY(),
                            ImGui.getItemRectMaxX(),
                            ImGui.getItemRectMaxY(),
                            Widgets.color(Theme.ACCENT),
                            ImGui.getStyle().getFrameRounding(),
                            0,
                            Widgets.em(0.125));
        }
        return focused;
    }

    /** Follows a button, and says whether it was clicked or pressed with the keyboard. */
    boolean button(String id, boolean clicked) {
        // Outside text boxes, Enter and a gamepad's A arrive as Space.
        boolean chosen = (ring(id) && pressed(ImGuiKey.Space)) || clicked;
        if (chosen) {
            returnToGames();
        }
        return chosen;
    }

    boolean pressed(int key) {
        return listening && ImGui.isKeyPressed(key, false);
    }
}

package chip8.desktop;

import chip8.session.LoadedGame;
import imgui.ImGui;
import org.jspecify.annotations.Nullable;

/** The menus. Over a game they show only while the pointer moves. */
final class MenuBar {
    private MenuBar() {}

    /** Says whether the bar is in use, and so must stay. */
    static boolean draw(App app) {
        if (!ImGui.beginMainMenuBar()) {
            return false;
        }
        boolean inUse = ImGui.isWindowHovered();
        inUse |= menu(
                "File",
                () -> items(
                        app,
                        Action.OPEN,
                        Action.LIBRARY,
                        Action.ADD_FOLDER,
                        null,
                        Action.SCREENSHOT,
                        Action.RECORD,
                        null,
                        Action.PREFERENCES,
                        Action.QUIT));
        inUse |= menu("Game", () -> {
            items(app, Action.PAUSE, Action.RESET);
            ImGui.menuItem("Rewind", "hold Backspace", false, false);
            ImGui.menuItem("Fast-forward", "hold Tab", false, false);
            items(app, null, Action.SAVE, Action.SLOTS, Action.LOAD, null, Action.GAME_SETTINGS);
        });
        inUse |= menu("View", () -> items(app, Action.FULLSCREEN, Action.KEYPAD, Action.MUTE));
        inUse |= menu(
                "Debug",
                () -> items(
                        app,
                        Action.DEBUGGER,
                        null,
                        Action.CONTINUE,
                        Action.STEP,
                        Action.STEP_OVER,
                        Action.STEP_OUT,
                        Action.NEXT_FRAME,
                        Action.RUN_TO_CURSOR,
                        null,
                        Action.STEP_BACK,
                        Action.REVERSE));
        inUse |= menu("Help", () -> items(app, Action.HELP));
        LoadedGame game = app.session.game();
        if (game != null) {
            String hint = game.setup().platform().title()
                    + (app.debugging.debugger() == null ? "   ·   F1 shows the keys" : "   ·   F9 leaves the debugger");
            if (ImGui.calcTextSizeX(hint) + Widgets.em(2) < ImGui.getContentRegionAvailX()) {
                ImGui.setCursorPosX(Widgets.width() - ImGui.calcTextSizeX(hint) - Widgets.em(1));
                Widgets.text(Theme.MUTED, hint);
            }
        }
        ImGui.endMainMenuBar();
        return inUse;
    }

    private static boolean menu(String title, Runnable content) {
        boolean open = ImGui.beginMenu(title);
        if (open) {
            content.run();
            ImGui.endMenu();
        }
        return open;
    }

    /** Null stands for a dividing line. */
    private static void items(App app, @Nullable Action... actions) {
        for (Action action : actions) {
            if (action == null) {
                ImGui.separator();
            } else if (ImGui.menuItem(action.label, action.shortcut(), action.isChecked(app), action.isEnabled(app))) {
                action.perform(app);
            }
        }
    }
}

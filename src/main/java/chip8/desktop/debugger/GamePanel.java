package chip8.desktop.debugger;

import chip8.core.Screen;
import chip8.debug.Debugger;
import chip8.desktop.system.Area;
import chip8.desktop.video.GameView;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImDrawList;
import imgui.ImGui;

/** The game in the debugger, where a click on a pixel goes to the instruction that last changed it. */
final class GamePanel {
    private final Debugging debugging;
    private final GameView view;

    GamePanel(Debugging debugging, GameView view) {
        this.debugging = debugging;
        this.view = view;
    }

    void draw(LoadedGame game, Debugger debugger) {
        Screen screen = debugger.now().screen();
        Area room = new Area(
                (int) ImGui.getCursorScreenPosX(),
                (int) ImGui.getCursorScreenPosY(),
                (int) Math.max(1, ImGui.getContentRegionAvailX()),
                (int) Math.max(1, ImGui.getContentRegionAvailY()));
        Area area = room.letterbox(screen.width(), screen.height(), false);
        paint(area);
        ImGui.setCursorScreenPos(area.x(), area.y());
        boolean clicked = ImGui.invisibleButton("screen", Math.max(1, area.width()), Math.max(1, area.height()));
        if (ImGui.isItemHovered()) {
            float size = (float) area.width() / screen.width();
            int x = Math.min(screen.width() - 1, (int) ((ImGui.getMousePosX() - area.x()) / size));
            int y = Math.min(screen.height() - 1, (int) ((ImGui.getMousePosY() - area.y()) / size));
            ImGui.getWindowDrawList()
                    .addRect(
                            area.x() + x * size - 1,
                            area.y() + y * size - 1,
                            area.x() + (x + 1) * size + 1,
                            area.y() + (y + 1) * size + 1,
                            Widgets.color(Theme.WARM));
            Widgets.tooltip(x + ", " + y + ": click to go to what last changed it");
            if (clicked) {
                debugging.visitPixel(x, y);
            }
        }
    }

    private void paint(Area area) {
        int right = area.x() + area.width();
        int bottom = area.y() + area.height();
        ImDrawList list = ImGui.getWindowDrawList();
        list.addImage(view.textureId(), area.x(), area.y(), right, bottom);
    }
}

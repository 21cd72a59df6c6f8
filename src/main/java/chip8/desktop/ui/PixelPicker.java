package chip8.desktop.ui;

import chip8.desktop.video.GameView;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;

/** While an editor debugs the game, a click on a pixel goes to the instruction that last changed it. */
public final class PixelPicker {
    private final Debugging debugging;
    private final GameView view;

    public PixelPicker(Debugging debugging, GameView view) {
        this.debugging = debugging;
        this.view = view;
    }

    void pickIfClicked(LoadedGame game) {
        if (debugging.isAttached()
                && ImGui.isMouseClicked(ImGuiMouseButton.Left)
                && !ImGui.getIO().getWantCaptureMouse()) {
            float across = ImGui.getMousePosX() / ImGui.getIO().getDisplaySizeX();
            float down = ImGui.getMousePosY() / ImGui.getIO().getDisplaySizeY();
            view.pixelAt(game.now().screen(), across, down)
                    .ifPresent(pixel -> debugging.visitPixel(pixel.x(), pixel.y()));
        }
    }
}

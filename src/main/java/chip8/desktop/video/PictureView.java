package chip8.desktop.video;

import chip8.desktop.system.Area;
import java.util.function.IntBinaryOperator;

/** Draws any picture as large as the window allows. */
public final class PictureView {
    private final ScreenShader shader = ScreenShader.crisp();
    private final Texture texture = new Texture();

    public void draw(int width, int height, IntBinaryOperator rgb, Area window) {
        texture.upload(width, height, rgb);
        ScreenShader.clear(window, 0);
        shader.use().draw(texture, window.letterbox(width, height, true).projection(window, 0));
    }
}

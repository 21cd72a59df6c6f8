package chip8.desktop.widgets;

import chip8.core.Screen;
import chip8.desktop.video.Texture;
import chip8.media.Palette;
import chip8.media.Picture;
import imgui.ImDrawList;
import imgui.ImGui;
import org.jspecify.annotations.Nullable;

/** A picture of a screen, in a frame twice as wide as high. */
public final class Tile implements AutoCloseable {
    private final Texture texture = new Texture();
    private float aspect;

    public Tile(Screen screen, Palette palette, int rotation) {
        this(Picture.of(screen, palette).rotated(rotation));
    }

    public Tile(Picture picture) {
        show(picture);
    }

    public void show(Picture picture) {
        texture.upload(picture.width(), picture.height(), picture::rgb);
        aspect = (float) picture.width() / picture.height();
    }

    /** Draws the frame alone for null. */
    public static void draw(@Nullable Tile tile, float x, float y, float width) {
        ImDrawList list = ImGui.getWindowDrawList();
        // Without a graphics card each pixel counts, so nothing is drawn under a picture that fills the frame.
        if (tile == null || tile.aspect < 2) {
            list.addRectFilled(x, y, x + width, y + width / 2, Widgets.color(0x070A0F));
        }
        if (tile != null) {
            float margin = (width - tile.aspect * width / 2) / 2;
            list.addImage(tile.texture.id(), x + margin, y, x + width - margin, y + width / 2);
        }
    }

    @Override
    public void close() {
        texture.close();
    }
}

package chip8.desktop.video;

import chip8.core.Screen;
import chip8.desktop.system.Area;
import chip8.media.Palette;
import chip8.media.Phosphor;
import chip8.session.game.LoadedGame;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;

/** The game's picture on the graphics card. */
public final class GameView {
    /** The colour of the room around the picture. */
    public static final int SURROUND = 0x1C2533;

    /** A place on the game's screen. */
    public record Pixel(int x, int y) {}

    private final Phosphor phosphor = new Phosphor();
    private final LookPainter painter;
    private final Texture texture = new Texture();
    private Palette palette = Palette.DEFAULT;
    private Matrix3x2f projection = new Matrix3x2f();

    /** A look that the graphics driver refuses is reported once. */
    public GameView(Consumer<RuntimeException> report) {
        painter = new LookPainter(report);
    }

    /** Takes the game's current screen, and says whether the picture changed. While the game is held, so is its afterglow. */
    public boolean update(Screen screen, Palette colors, boolean afterglow, boolean held) {
        boolean changed = (!(held && afterglow && phosphor.shows(screen)) && phosphor.show(screen, afterglow))
                || !colors.equals(palette);
        palette = colors;
        if (changed) {
            texture.upload(screen.width(), screen.height(), (x, y) -> phosphor.rgb(x, y, colors));
        }
        return changed;
    }

    /** Fits the picture into a room, less a margin on each side. */
    public void draw(LoadedGame game, Area room, int margin, Area window, Settings settings) {
        Screen screen = game.now().screen();
        boolean upright = game.setup().rotation() % 180 == 0;
        Area area = room.inset(margin)
                .letterbox(
                        upright ? screen.width() : screen.height(),
                        upright ? screen.height() : screen.width(),
                        settings.get(Setting.INTEGER_SCALING));
        projection = area.projection(window, game.setup().rotation());
        float zoom = (float) Math.max(1, upright ? area.width() : area.height()) / screen.width();
        draw(ScreenLook.chosenIn(settings), screen, projection, zoom, margin * 2 / 3);
    }

    void draw(ScreenLook look, Screen screen, Matrix3x2f where, float zoom, int rim) {
        painter.draw(look, new Scene(texture, screen, palette, where, zoom, rim));
    }

    /** The pixel that was last drawn at a point, which is given in fractions of the window's width and height. */
    public Optional<Pixel> pixelAt(Screen screen, float across, float down) {
        Vector2f point =
                projection.invert(new Matrix3x2f()).transformPosition(new Vector2f(2 * across - 1, 1 - 2 * down));
        boolean onScreen = point.x >= 0 && point.x < 1 && point.y >= 0 && point.y < 1;
        return onScreen
                ? Optional.of(new Pixel((int) (point.x * screen.width()), (int) (point.y * screen.height())))
                : Optional.empty();
    }

    public int textureId() {
        return texture.id();
    }
}

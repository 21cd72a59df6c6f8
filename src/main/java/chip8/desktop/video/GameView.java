package chip8.desktop.video;

import chip8.core.Screen;
import chip8.desktop.system.Area;
import chip8.media.Palette;
import chip8.media.Phosphor;
import chip8.session.LoadedGame;
import chip8.store.Setting;
import chip8.store.Settings;

/** The game's picture on the graphics card. */
public final class GameView {
    private final Phosphor phosphor = new Phosphor();
    private final ScreenShader shader = new ScreenShader();
    private final Texture texture = new Texture();
    private Palette palette = Palette.DEFAULT;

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

    public void draw(LoadedGame game, Area room, Area window, Settings settings) {
        Screen screen = game.now().screen();
        boolean upright = game.setup().rotation() % 180 == 0;
        Area area = room.letterbox(
                upright ? screen.width() : screen.height(),
                upright ? screen.height() : screen.width(),
                settings.get(Setting.INTEGER_SCALING));
        shader.draw(
                texture,
                area.projection(window, game.setup().rotation()),
                settings.get(Setting.SCANLINES) ? screen.height() : 0);
    }

    public int textureId() {
        return texture.id();
    }
}

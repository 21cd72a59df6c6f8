package chip8.desktop.video;

import static java.util.Objects.requireNonNull;

import chip8.core.Screen;
import chip8.desktop.system.Area;
import chip8.media.Palette;
import chip8.session.game.LoadedGame;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/** Small pictures of the game in each look. They are close-ups, as a whole screen of that size would show no look. */
public final class LookPreviews implements AutoCloseable {
    /** About so many of the game's pixels fit in the height. */
    private static final int ROWS = 13;

    /** A wider screen has larger sprites, and needs twice the rows to show one. */
    private static final int FINE_COLUMNS = 128;

    private static final List<String> SAMPLE_ROWS = List.of(
            "......11......2",
            ".2...1111......",
            "....112211.....",
            "....111111...2.",
            "..1.111111.1...",
            "..1111111111...",
            "..11..33..11...",
            "2.....33.......");
    private static final Screen SAMPLE = Screen.of(64, 32, false, (x, y) -> samplePixel(x - 25, y - 12));

    private final GameView view;
    private final Map<ScreenLook, Canvas> canvases = new EnumMap<>(ScreenLook.class);

    public LookPreviews(GameView view) {
        this.view = view;
    }

    private static int samplePixel(int x, int y) {
        boolean inside = y >= 0
                && y < SAMPLE_ROWS.size()
                && x >= 0
                && x < SAMPLE_ROWS.get(y).length();
        return inside ? Math.max(0, Character.digit(SAMPLE_ROWS.get(y).charAt(x), 4)) : 0;
    }

    /** Draws them all anew, in a size in the display's pixels. Without a game, they show a sample in these colours. */
    public void update(@Nullable LoadedGame game, Palette sampleColors, int width, int height) {
        if (game == null) {
            view.update(SAMPLE, sampleColors, false, true);
        }
        Screen screen = game == null ? SAMPLE : game.now().screen();
        int rotation = game == null ? 0 : game.setup().rotation();
        int zoom = Math.max(1, Math.round((float) height / (screen.width() > FINE_COLUMNS ? 2 * ROWS : ROWS)));
        Area canvas = new Area(0, 0, width, height);
        Area shown = new Area(0, 0, (width + zoom - 1) / zoom, (height + zoom - 1) / zoom);
        Area part = rotation % 180 == 0
                ? CloseUp.busiest(screen, shown.width(), shown.height())
                : CloseUp.busiest(screen, shown.height(), shown.width());
        Matrix3x2f projection = new Area(0, 0, shown.width() * zoom, shown.height() * zoom)
                .projection(canvas, rotation)
                .scale(1f / part.width(), 1f / part.height())
                .translate(-part.x(), -part.y())
                .scale(screen.width(), screen.height());
        for (ScreenLook look : ScreenLook.values()) {
            canvases.computeIfAbsent(look, unused -> new Canvas()).paint(width, height, () -> {
                ScreenShader.clear(canvas, GameView.SURROUND);
                view.draw(look, screen, projection, zoom, 0);
            });
        }
    }

    /** After an update. The texture has its bottom row first. */
    public int textureId(ScreenLook look) {
        return requireNonNull(canvases.get(look)).textureId();
    }

    @Override
    public void close() {
        canvases.values().forEach(Canvas::close);
        canvases.clear();
    }
}

package chip8.session.export;

import chip8.media.Picture;
import chip8.media.PixelFont;
import chip8.play.Thumbnail;
import java.util.List;

/** The picture of an Octo cartridge: a plastic case, with the game's title screen and its name. */
final class Label {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 128;

    private static final int OUTLINE = 0x14181E;
    private static final int PLASTIC = 0x48505C;
    private static final int GROOVE = 0x303640;
    private static final int PAPER = 0xECE8DC;
    private static final int CONTACTS = 0xD8B048;

    private record Box(int left, int top, int width, int height) {
        boolean contains(int x, int y) {
            return x >= left && x < left + width && y >= top && y < top + height;
        }

        Box grown(int margin) {
            return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
        }
    }

    private static final Box CASE = new Box(0, 0, WIDTH, HEIGHT).grown(-1);
    private static final Box GRIP = new Box(10, 4, 140, 8);
    private static final Box STICKER = new Box(10, 15, 140, 100);
    private static final Box SCREEN = new Box(16, 21, 128, 64);
    private static final Box NAME = new Box(16, 87, 128, 27);
    private static final Box CONNECTOR = new Box(27, 120, 106, 8);

    private final Picture screen;
    private final List<String> name;

    private Label(Picture screen, List<String> name) {
        this.screen = screen;
        this.name = name;
    }

    static Picture of(GameToExport game) {
        Thumbnail thumbnail = new Thumbnail(game.setup());
        while (!thumbnail.isDone()) {
            thumbnail.runFrame();
        }
        Picture screen = Picture.of(thumbnail.screen(), game.colors())
                .rotated(game.setup().rotation());
        List<String> name = PixelFont.wrap(PixelFont.spell(game.title()), NAME.width / PixelFont.ADVANCE, 2);
        return new Picture(WIDTH, HEIGHT, new Label(screen.letterboxed(SCREEN.width, SCREEN.height), name)::rgb);
    }

    private int rgb(int x, int y) {
        if (SCREEN.contains(x, y)) {
            return screen.rgb(x - SCREEN.left, y - SCREEN.top);
        } else if (STICKER.contains(x, y)) {
            return SCREEN.grown(1).contains(x, y) || isLetter(x, y) ? OUTLINE : PAPER;
        } else if (CONNECTOR.contains(x, y)) {
            return CONNECTOR.grown(-1).contains(x, y) && x % 6 < 4 ? CONTACTS : OUTLINE;
        } else if (STICKER.grown(1).contains(x, y) || (GRIP.contains(x, y) && y % 3 == 1)) {
            return GROOVE;
        }
        return CASE.contains(x, y) ? PLASTIC : OUTLINE;
    }

    private boolean isLetter(int x, int y) {
        int top = NAME.top + (NAME.height - name.size() * PixelFont.LINE_HEIGHT + 3) / 2;
        return PixelFont.isLit(name, NAME.width, x - NAME.left, y - top);
    }
}

package chip8.gameboy;

import static java.util.Objects.requireNonNull;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.gameboy.hardware.Button;
import chip8.gameboy.hardware.GameBoy;
import chip8.media.PixelFont;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the screen shows around the picture: the title above it, and one of several panels below. */
final class Surround {
    private static final int COLUMNS = GameBoy.WIDTH / 8;
    private static final int ROWS = GameBoy.HEIGHT / 8;
    private static final int MAP_WIDTH = 32;
    private static final int PICTURE_LEFT = 2;
    private static final int PICTURE_TOP = 5;
    private static final int PANEL_ROWS = 4;

    /** The picture has the tiles before it. */
    private static final int FIRST_TILE = 128;

    /** The two colours of a character, by their numbers in the runtime's palette. */
    private enum Ink {
        BRIGHT(0, 2),
        DIM(3, 2),
        INVERSE(1, 0);

        private final int letter;
        private final int ground;

        Ink(int letter, int ground) {
            this.letter = letter;
            this.ground = ground;
        }
    }

    /** Eight columns of a text, from a pixel of it on. */
    private record Tile(String text, int left, Ink ink) {
        static final Tile BLANK = new Tile(" ", 0, Ink.BRIGHT);

        /** Two bytes for each row: the low bits of its colours, and then the high ones. */
        byte[] bytes() {
            byte[] bytes = new byte[16];
            for (int y = 0; y < 8; y++) {
                for (int x = 0; x < 8; x++) {
                    int color = colorAt(x, y);
                    bytes[2 * y] |= (byte) ((color & 1) << (7 - x));
                    bytes[2 * y + 1] |= (byte) ((color >> 1) << (7 - x));
                }
            }
            return bytes;
        }

        /** An ink's ground covers 7x7 pixels, which have a character in their middle. */
        private int colorAt(int x, int y) {
            if (PixelFont.isLit(text, left + x, y)) {
                return ink.letter;
            }
            return x < 7 && y < 7 ? ink.ground : Ink.BRIGHT.ground;
        }
    }

    private final Image image;
    private final List<Tile> tiles = new ArrayList<>(List.of(Tile.BLANK));

    private Surround(Image image) {
        this.image = image;
    }

    static void write(Image image, String title, Map<Button, Integer> keys) {
        Surround surround = new Surround(image);
        byte[] controls = surround.controls(keys);
        image.putBytes("ControlsPanel", controls);
        image.putBytes("ScreenMap", surround.screen(title, controls));
        image.putBytes("KeypadPanels", joined(IntStream.range(0, Keypads.KEYS).mapToObj(surround::keypad)));
        surround.message("PausedPanel", "PAUSED", "START: RESUME");
        surround.message("EndedPanel", "THE END", "START: PLAY AGAIN");
        surround.message("UndefinedPanel", "UNKNOWN OPCODE", "START: PLAY AGAIN");
        surround.message("MachineCodePanel", "NEEDS MACHINE CODE", "START: PLAY AGAIN");
        surround.message("OverflowPanel", "STACK OVERFLOW", "START: PLAY AGAIN");
        surround.message("UnderflowPanel", "STACK UNDERFLOW", "START: PLAY AGAIN");
        if (surround.tiles.size() > 256 - FIRST_TILE) {
            throw new IllegalStateException("the surround needs " + surround.tiles.size() + " tiles");
        }
        image.putBytes("SurroundTiles", joined(surround.tiles.stream().map(Tile::bytes)));
    }

    private byte[] screen(String title, byte[] panel) {
        byte[] map = blank(ROWS);
        List<String> lines = PixelFont.wrap(title, COLUMNS - 2, 2);
        for (int line = 0; line < lines.size(); line++) {
            center(map, 3 - lines.size() + line, lines.get(line), Ink.BRIGHT);
        }
        for (int tile = 0; tile < FIRST_TILE; tile++) {
            map[(PICTURE_TOP + tile % 8) * MAP_WIDTH + PICTURE_LEFT + tile / 8] = (byte) tile;
        }
        System.arraycopy(panel, 0, map, map.length - panel.length, panel.length);
        return map;
    }

    /** Each button that presses a key, with that key. */
    private byte[] controls(Map<Button, Integer> keys) {
        byte[] panel = blank(PANEL_ROWS);
        List<Button> buttons = Stream.of(Button.LEFT, Button.RIGHT, Button.UP, Button.DOWN, Button.A, Button.B)
                .filter(keys::containsKey)
                .toList();
        int column = (COLUMNS - 3 * buttons.size() + 1) / 2;
        for (Button button : buttons) {
            put(panel, 0, column, signOf(button), Ink.INVERSE);
            put(panel, 0, column + 1, Hex.digits(requireNonNull(keys.get(button)), 1), Ink.BRIGHT);
            column += 3;
        }
        putNarrow(panel, 2, 0, "SELECT:KEYPAD START:PAUSE");
        return panel;
    }

    private static String signOf(Button button) {
        return switch (button) {
            case LEFT -> "←";
            case RIGHT -> "→";
            case UP -> "↑";
            case DOWN -> "↓";
            case A -> "Ⓐ";
            default -> "Ⓑ";
        };
    }

    private byte[] keypad(int cursor) {
        byte[] panel = blank(PANEL_ROWS);
        for (int place = 0; place < Keypads.KEYS; place++) {
            put(
                    panel,
                    place / 4,
                    2 + 2 * (place % 4),
                    Hex.digits(Keypads.LAYOUT.get(place), 1),
                    place == cursor ? Ink.BRIGHT : Ink.DIM);
        }
        put(panel, cursor / 4, 1 + 2 * (cursor % 4), "(", Ink.BRIGHT);
        put(panel, cursor / 4, 3 + 2 * (cursor % 4), ")", Ink.BRIGHT);
        put(panel, 0, 12, signOf(Button.A), Ink.INVERSE);
        put(panel, 0, 13, "PRESS", Ink.DIM);
        putNarrow(panel, 2, 10, "SELECT:CLOSE");
        return panel;
    }

    private void message(String name, String what, String remedy) {
        byte[] panel = blank(PANEL_ROWS);
        center(panel, 0, what, Ink.BRIGHT);
        center(panel, 2, remedy, Ink.DIM);
        image.putBytes(name, panel);
    }

    private static byte[] blank(int rows) {
        byte[] map = new byte[rows * MAP_WIDTH];
        Arrays.fill(map, (byte) FIRST_TILE);
        return map;
    }

    private void center(byte[] map, int row, String text, Ink ink) {
        put(map, row, (COLUMNS - text.length()) / 2, text, ink);
    }

    /** A character to a tile, so that all texts share their tiles. */
    private void put(byte[] map, int row, int column, String text, Ink ink) {
        for (int index = 0; index < text.length(); index++) {
            place(map, row, column + index, new Tile(text.substring(index, index + 1), -1, ink));
        }
    }

    /** Closer together, at the cost of tiles of its own, and centred between a column and the right edge. */
    private void putNarrow(byte[] map, int row, int firstColumn, String text) {
        int margin = (8 * (COLUMNS - firstColumn) - PixelFont.ADVANCE * text.length()) / 2;
        for (int column = firstColumn; column < COLUMNS; column++) {
            place(map, row, column, new Tile(text, 8 * (column - firstColumn) - margin, Ink.DIM));
        }
    }

    private void place(byte[] map, int row, int column, Tile tile) {
        if (!tiles.contains(tile)) {
            tiles.add(tile);
        }
        map[row * MAP_WIDTH + column] = (byte) (FIRST_TILE + tiles.indexOf(tile));
    }

    private static byte[] joined(Stream<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }
}

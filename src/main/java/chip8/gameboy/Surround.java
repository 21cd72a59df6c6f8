package chip8.gameboy;

import static java.util.Objects.requireNonNull;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.gameboy.asm.Image;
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

    private record Tile(char character, Ink ink) {
        static final Tile BLANK = new Tile(' ', Ink.BRIGHT);

        /** Two bytes for each row: the low bits of its colours, and then the high ones. */
        byte[] bytes() {
            byte[] bytes = new byte[16];
            for (int y = 0; y < 8; y++) {
                for (int x = 0; x < 8; x++) {
                    // The last column and row would make an inverse character look off centre.
                    int ground = x == 7 ? Ink.BRIGHT.ground : ink.ground;
                    int color = PixelFont.isLit(character, x - 1, y) ? ink.letter : ground;
                    bytes[2 * y] |= (byte) ((color & 1) << (7 - x));
                    bytes[2 * y + 1] |= (byte) ((color >> 1) << (7 - x));
                }
            }
            return bytes;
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
        put(panel, 2, 1, "SELECT: KEYPAD", Ink.DIM);
        put(panel, 3, 1, " START: PAUSE", Ink.DIM);
        return panel;
    }

    private static String signOf(Button button) {
        return switch (button) {
            case LEFT -> "←";
            case RIGHT -> "→";
            case UP -> "↑";
            case DOWN -> "↓";
            default -> button.name();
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
                    place == cursor ? Ink.INVERSE : Ink.BRIGHT);
        }
        put(panel, 0, 11, "A:PRESS", Ink.DIM);
        put(panel, 2, 11, "SELECT:", Ink.DIM);
        put(panel, 3, 11, "CLOSE", Ink.DIM);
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

    private void put(byte[] map, int row, int column, String text, Ink ink) {
        for (int index = 0; index < text.length(); index++) {
            Tile tile = new Tile(text.charAt(index), ink);
            if (!tiles.contains(tile)) {
                tiles.add(tile);
            }
            map[row * MAP_WIDTH + column + index] = (byte) (FIRST_TILE + tiles.indexOf(tile));
        }
    }

    private static byte[] joined(Stream<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }
}

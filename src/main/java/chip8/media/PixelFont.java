package chip8.media;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Capitals of 5x7 pixels, for the labels of exported games. */
public final class PixelFont {
    public static final int WIDTH = 5;
    public static final int HEIGHT = 7;
    public static final int ADVANCE = WIDTH + 1;
    public static final int LINE_HEIGHT = HEIGHT + 3;

    private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,:-+!?'/()&←→↑↓ⒶⒷ";
    private static final int IN_A_ROW = 18;
    private static final List<String> SHEET = """
            .###. ####. .###. ####. ##### ##### .###. #...# .###. ....# #...# #.... #...# #...# .###. ####. .###. ####.
            #...# #...# #...# #...# #.... #.... #...# #...# ..#.. ....# #..#. #.... ##.## ##..# #...# #...# #...# #...#
            #...# #...# #.... #...# #.... #.... #.... #...# ..#.. ....# #.#.. #.... #.#.# ##..# #...# #...# #...# #...#
            ##### ####. #.... #...# ####. ####. #.### ##### ..#.. ....# ##... #.... #.#.# #.#.# #...# ####. #...# ####.
            #...# #...# #.... #...# #.... #.... #...# #...# ..#.. #...# #.#.. #.... #...# #..## #...# #.... #.#.# #..#.
            #...# #...# #...# #...# #.... #.... #...# #...# ..#.. #...# #..#. #.... #...# #..## #...# #.... #..#. #...#
            #...# ####. .###. ####. ##### #.... .###. #...# .###. .###. #...# ##### #...# #...# .###. #.... .##.# #...#

            .#### ##### #...# #...# #...# #...# #...# ##### .###. ..#.. .###. ####. #..#. ##### .###. ##### .###. .###.
            #.... ..#.. #...# #...# #...# #...# #...# ....# #...# .##.. #...# ....# #..#. #.... #.... ....# #...# #...#
            #.... ..#.. #...# #...# #...# .#.#. .#.#. ...#. #..## ..#.. ....# ....# #..#. ####. #.... ...#. #...# #...#
            .###. ..#.. #...# #...# #.#.# ..#.. ..#.. ..#.. #.#.# ..#.. ..##. .###. ##### ....# ####. ...#. .###. .####
            ....# ..#.. #...# .#.#. #.#.# .#.#. ..#.. .#... ##..# ..#.. .#... ....# ...#. ....# #...# ..#.. #...# ....#
            ....# ..#.. #...# .#.#. ##.## #...# ..#.. #.... #...# ..#.. #.... ....# ...#. #...# #...# ..#.. #...# ....#
            ####. ..#.. .###. ..#.. #...# #...# ..#.. ##### .###. .###. ##### ####. ...#. .###. .###. ..#.. .###. .###.

            ..... ..... ..... ..... ..... ..#.. .###. ..#.. ....# ...#. .#... .##.. ..... ..... ..... ..... ..... .....
            ..... ..... ..... ..... ..#.. ..#.. #...# ..#.. ...#. ..#.. ..#.. #..#. ..#.. ..#.. ..#.. ..#.. .###. .##..
            ..... ..... ..#.. ..... ..#.. ..#.. ....# .#... ...#. .#... ...#. #..#. .#... ...#. .###. ..#.. .#.#. .#.#.
            ..... ..... ..... .###. ##### ..#.. ..##. ..... ..#.. .#... ...#. .##.. ##### ##### #.#.# #.#.# .###. .##..
            ..... ..... ..... ..... ..#.. ..#.. ..#.. ..... .#... .#... ...#. #.#.# .#... ...#. ..#.. .###. .#.#. .#.#.
            ..... ..#.. ..#.. ..... ..#.. ..... ..... ..... .#... ..#.. ..#.. #..#. ..#.. ..#.. ..#.. ..#.. .#.#. .##..
            ..#.. .#... ..... ..... ..... ..#.. ..#.. ..... #.... ...#. .#... .##.# ..... ..... ..... ..... ..... .....
            """.lines().toList();

    private PixelFont() {}

    /** Counts from the text's top left corner. A character that the font lacks is blank. */
    public static boolean isLit(String text, int x, int y) {
        if (x < 0 || x >= text.length() * ADVANCE || x % ADVANCE == WIDTH || y < 0 || y >= HEIGHT) {
            return false;
        }
        int index = CHARACTERS.indexOf(text.charAt(x / ADVANCE));
        return index >= 0
                && SHEET.get(index / IN_A_ROW * (HEIGHT + 1) + y).charAt(index % IN_A_ROW * ADVANCE + x % ADVANCE)
                        == '#';
    }

    /** The same for lines of text, each centred in a width. */
    public static boolean isLit(List<String> lines, int width, int x, int y) {
        if (y < 0 || y / LINE_HEIGHT >= lines.size()) {
            return false;
        }
        String line = lines.get(y / LINE_HEIGHT);
        return isLit(line, x - (width - line.length() * ADVANCE + 1) / 2, y % LINE_HEIGHT);
    }

    /** A title in ASCII characters of the font, without accents and without the notes in brackets that files' names have. */
    public static String spell(String title) {
        String spelled = Normalizer.normalize(title.replaceAll("\\[.*?]", " "), Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replace('’', '\'')
                .replaceAll("[^A-Z0-9.,:+!?'/()&-]+", " ")
                .strip();
        return spelled.isEmpty() ? "CHIP-8" : spelled;
    }

    /** Breaks text between words where it can, and drops what does not fit. */
    public static List<String> wrap(String text, int columns, int maxLines) {
        return Pattern.compile("\\S.{0," + (columns - 1) + "}(?= |$)|\\S{" + columns + "}")
                .matcher(text)
                .results()
                .map(line -> line.group().strip())
                .limit(maxLines)
                .toList();
    }
}

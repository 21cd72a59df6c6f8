package chip8.media;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Capitals of 5x7 pixels, for the labels of exported games. */
public final class PixelFont {
    public static final int WIDTH = 5;
    public static final int HEIGHT = 7;

    private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,:-+!?'/()&←→↑↓";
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

            ..... ..... ..... ..... ..... ..#.. .###. ..#.. ....# ...#. .#... .##.. ..... ..... ..... .....
            ..... ..... ..... ..... ..#.. ..#.. #...# ..#.. ...#. ..#.. ..#.. #..#. ..#.. ..#.. ..#.. ..#..
            ..... ..... ..#.. ..... ..#.. ..#.. ....# .#... ...#. .#... ...#. #..#. .#... ...#. .###. ..#..
            ..... ..... ..... .###. ##### ..#.. ..##. ..... ..#.. .#... ...#. .##.. ##### ##### #.#.# #.#.#
            ..... ..... ..... ..... ..#.. ..#.. ..#.. ..... .#... .#... ...#. #.#.# .#... ...#. ..#.. .###.
            ..... ..#.. ..#.. ..... ..#.. ..... ..... ..... .#... ..#.. ..#.. #..#. ..#.. ..#.. ..#.. ..#..
            ..#.. .#... ..... ..... ..... ..#.. ..#.. ..... #.... ...#. .#... .##.# ..... ..... ..... .....
            """.lines().toList();

    private PixelFont() {}

    /** False outside the character, and for one that the font lacks. */
    public static boolean isLit(char character, int x, int y) {
        int index = CHARACTERS.indexOf(character);
        return index >= 0
                && x >= 0
                && x < WIDTH
                && y >= 0
                && y < HEIGHT
                && SHEET.get(index / IN_A_ROW * (HEIGHT + 1) + y).charAt(index % IN_A_ROW * (WIDTH + 1) + x) == '#';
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

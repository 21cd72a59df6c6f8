package chip8.octo.image;

import chip8.media.Picture;
import chip8.media.PngPixels;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Cuts a PNG into labelled sprites, as projects written for the Octopus preprocessor expect. */
public final class SpriteSheet {
    /** As many pixels as the largest memory has bits. */
    private static final int MAX_PIXELS = 0x10000 * Byte.SIZE;

    private static final int BRIGHTEST_DARK_GREY = 128;

    private final Picture picture;
    private final SpriteSize size;

    private SpriteSheet(Picture picture, List<String> modifiers) {
        this.picture = picture;
        size = requestedSize(modifiers).orElseGet(() -> SpriteSize.guess(picture.width(), picture.height()));
        if (picture.width() % size.width() != 0) {
            throw new IllegalArgumentException("it is " + picture.width()
                    + " pixels wide, which is not a multiple of the sprites' width, " + size.width());
        }
    }

    /**
     * The Octo text that an {@code :include} of this picture stands for: a line for each sprite.
     *
     * @param fileName names the labels; it may have folders before it
     * @param modifiers the words after the file's name
     * @throws IllegalArgumentException with a sentence that names the file and the cause
     */
    public static String toSource(String fileName, byte[] png, List<String> modifiers) {
        try {
            return new SpriteSheet(PngPixels.read(png, MAX_PIXELS), modifiers).source(labelStem(fileName));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Cannot make sprites of '" + fileName + "': " + e.getMessage() + ".", e);
        }
    }

    private static Optional<SpriteSize> requestedSize(List<String> modifiers) {
        List<SpriteSize> sizes = modifiers.stream()
                .filter(word -> !word.isBlank() && !word.equalsIgnoreCase("debug"))
                .map(word -> SpriteSize.parse(word)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + word + "' is not a sprite size; use 8x1 to 8x15, or 16x16")))
                .distinct()
                .toList();
        if (sizes.size() > 1) {
            throw new IllegalArgumentException("it is given more than one sprite size");
        }
        return sizes.stream().findFirst();
    }

    /** The name without folders and extension, and with dashes for what would end an Octo token. */
    private static String labelStem(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        return name.replaceFirst("\\.[^.]*$", "").replaceAll("(?U)[\\s#\"]", "-");
    }

    private String source(String stem) {
        StringBuilder text = new StringBuilder();
        for (int top = 0; top < picture.height(); top += size.height()) {
            for (int left = 0; left < picture.width(); left += size.width()) {
                // Octopus counts columns in bytes, so those of large sprites go 0, 2, 4.
                text.append(": " + stem + "-" + left / Byte.SIZE + "-" + top / size.height());
                appendSprite(text, left, top);
                text.append('\n');
            }
        }
        return text.toString();
    }

    private void appendSprite(StringBuilder text, int left, int top) {
        for (int y = top; y < top + size.height(); y++) {
            for (int x = left; x < left + size.width(); x += Byte.SIZE) {
                text.append(" 0x").append(HexFormat.of().withUpperCase().toHexDigits(eightPixels(x, y)));
            }
        }
    }

    private byte eightPixels(int left, int y) {
        int bits = 0;
        for (int x = left; x < left + Byte.SIZE; x++) {
            boolean lit = y < picture.height() && isBright(picture.rgb(x, y));
            bits = (bits << 1) | (lit ? 1 : 0);
        }
        return (byte) bits;
    }

    private static boolean isBright(int rgb) {
        return ((rgb >> 16) & 0xFF) + ((rgb >> 8) & 0xFF) + (rgb & 0xFF) > 3 * BRIGHTEST_DARK_GREY;
    }
}

package chip8.octo;

import static java.nio.charset.StandardCharsets.US_ASCII;

import chip8.core.text.Hex;
import chip8.media.IndexedGif;
import chip8.media.Picture;
import com.google.gson.GsonBuilder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Hides a program and its options in a picture, as Octo does: four bits in each pixel, over as many frames as it takes. */
public final class CartridgeWriter {
    private static final int NIBBLES = 16;

    /** The bits of a colour that carry data. */
    private static final int DATA_BITS = 0x010301;

    private CartridgeWriter() {}

    /** The label has at most 16 colours. The options are numbers, booleans and strings. */
    public static byte[] write(String program, Map<String, Object> options, Picture label) {
        byte[] payload = payload(program, options);
        int pixels = label.width() * label.height();
        List<Integer> colors = IntStream.range(0, pixels)
                .mapToObj(at -> label.rgb(at % label.width(), at / label.width()))
                .distinct()
                .toList();
        if (colors.size() > IndexedGif.COLORS / NIBBLES) {
            throw new IllegalArgumentException("a label has " + colors.size() + " colours");
        }
        IndexedGif gif = new IndexedGif(
                label.width(),
                label.height(),
                index -> carrying(colors.get(index / NIBBLES % colors.size()), index % NIBBLES));
        for (int done = 0; done < 2 * payload.length; done += pixels) {
            int first = done;
            gif.add((x, y) ->
                    NIBBLES * colors.indexOf(label.rgb(x, y)) + nibble(payload, first + y * label.width() + x));
        }
        return gif.finish();
    }

    /** Octo reads a character from each byte, so all but ASCII is escaped. */
    private static byte[] payload(String program, Map<String, Object> options) {
        String json = new GsonBuilder()
                .disableHtmlEscaping()
                .create()
                .toJson(new TreeMap<>(Map.of("program", program, "options", options)));
        StringBuilder ascii = new StringBuilder();
        json.chars()
                .forEach(unit -> ascii.append(unit < 0x80 ? Character.toString(unit) : "\\u" + Hex.digits(unit, 4)));
        return ByteBuffer.allocate(Integer.BYTES + ascii.length())
                .putInt(ascii.length())
                .put(ascii.toString().getBytes(US_ASCII))
                .array();
    }

    private static int nibble(byte[] payload, int index) {
        return index / 2 < payload.length ? payload[index / 2] >> (index % 2 == 0 ? 4 : 0) & 0xF : 0;
    }

    private static int carrying(int rgb, int nibble) {
        return (rgb & ~DATA_BITS) | (nibble >> 3) << 16 | (nibble >> 1 & 3) << 8 | (nibble & 1);
    }
}

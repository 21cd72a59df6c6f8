package chip8.octo;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.core.text.Hex;
import chip8.io.UnusableException;
import chip8.media.IndexedGif;
import chip8.media.Picture;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Hides a program and its options in a picture, as Octo does: four bits in each pixel, over as many frames as it takes. */
public final class CartridgeWriter {
    private static final int NIBBLES = 16;

    /** The bits of a colour that carry data. */
    private static final int DATA_BITS = 0x010301;

    /** What Gson writes as a numeric escape. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{Cntrl}\\u2028\\u2029&&[^\\t\\n\\r]]");

    private CartridgeWriter() {}

    /** The label has at most 16 colours. The options are written in their order. */
    public static byte[] write(String program, JsonObject options, Picture label) {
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

    /**
     * Octo takes each byte for a character, so it needs all but ASCII escaped. C-Octo loses the two characters after
     * such an escape. So a program that needs any is written twice: in UTF-8 before the options, among which C-Octo stops
     * reading, and escaped after them, as the last entry of a name is the one that JavaScript and Gson keep.
     */
    private static byte[] payload(String program, JsonObject options) {
        String plain = new JsonPrimitive(NEEDS_ESCAPE.matcher(program).replaceAll(" ")).toString();
        String escaped = inAscii(new JsonPrimitive(program));
        String again = escaped.equals(plain) ? "" : ",\"program\":" + escaped;
        byte[] json = ("{\"program\":" + plain + ",\"options\":" + inAscii(options) + again + "}").getBytes(UTF_8);
        if (json.length > Cartridge.MAX_PAYLOAD) {
            throw new UnusableException("the source and its options are too large: a cartridge holds "
                    + (Cartridge.MAX_PAYLOAD >> 20) + " MB");
        }
        return ByteBuffer.allocate(Integer.BYTES + json.length)
                .putInt(json.length)
                .put(json)
                .array();
    }

    private static String inAscii(JsonElement value) {
        StringBuilder ascii = new StringBuilder();
        value.toString()
                .chars()
                .forEach(unit -> ascii.append(unit < 0x80 ? Character.toString(unit) : "\\u" + Hex.digits(unit, 4)));
        return ascii.toString();
    }

    private static int nibble(byte[] payload, int index) {
        return index / 2 < payload.length ? payload[index / 2] >> (index % 2 == 0 ? 4 : 0) & 0xF : 0;
    }

    private static int carrying(int rgb, int nibble) {
        return (rgb & ~DATA_BITS) | (nibble >> 3) << 16 | (nibble >> 1 & 3) << 8 | (nibble & 1);
    }
}

package chip8.octo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.Json;
import chip8.media.GifPixels;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * An Octo cartridge: a GIF whose pixels carry, in the low bits of their colours, a length and then JSON.
 *
 * @param storedOptions Octo's settings by Octo's names, and whatever else its writer put among them
 */
public record Cartridge(String program, JsonObject storedOptions) {
    public static final int MAX_PAYLOAD = 16 << 20;

    public static boolean isGif(byte[] bytes) {
        String signature = new String(bytes, 0, Math.min(6, bytes.length), ISO_8859_1);
        return signature.equals("GIF87a") || signature.equals("GIF89a");
    }

    /** Nothing, if the GIF holds no program or is damaged. */
    public static Optional<Cartridge> read(byte[] gif) {
        try {
            Payload payload = new Payload();
            new GifPixels(gif).read(payload);
            JsonObject json = Json.object(Json.parse(payload.text()));
            return json.get("program") instanceof JsonPrimitive program
                    ? Optional.of(new Cartridge(program.getAsString(), Json.object(json.get("options"))))
                    : Optional.empty();
        } catch (BufferUnderflowException | JsonParseException damaged) {
            return Optional.empty();
        }
    }

    /** Each option as text, which is empty for a list, an object or null. */
    public Map<String, String> options() {
        return storedOptions.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, option -> Json.text(option.getValue())));
    }

    /** Collects four bits from each pixel: one of red, two of green and one of blue. */
    private static final class Payload implements IntPredicate {
        private static final int LENGTH_NIBBLES = 8;

        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private int nibbles;
        private int recent;
        private int length;

        @Override
        public boolean test(int rgb) {
            recent = recent << 4 | (rgb >> 16 & 1) << 3 | (rgb >> 8 & 3) << 1 | (rgb & 1);
            if (++nibbles == LENGTH_NIBBLES) {
                length = recent;
            } else if (nibbles > LENGTH_NIBBLES && nibbles % 2 == 0) {
                bytes.write(recent);
            }
            return nibbles < LENGTH_NIBBLES || (bytes.size() < length && length <= MAX_PAYLOAD);
        }

        /** C-Octo writes UTF-8, and Octo a byte for each character. */
        String text() {
            String text = bytes.toString(UTF_8);
            return text.indexOf('\uFFFD') < 0 ? text : bytes.toString(ISO_8859_1);
        }
    }
}

package chip8.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.Json;
import chip8.media.IndexedGif;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Gets inputs past the checksums, the compression and the lengths that mutation alone would seldom get right. */
final class Wrappers {
    private static final Pattern HEX_RECORD = Pattern.compile(":((?:\\p{XDigit}{2}){4,259})\\p{XDigit}{2}");
    private static final Pattern STRETCH = Pattern.compile("`([^`]{1,16})`");
    private static final int REPEATS = 4000;
    private static final int GIF_WIDTH = 64;
    private static final int PNG_SIGNATURE = 8;

    private Wrappers() {}

    static byte[] withHexChecksums(byte[] file) {
        return HEX_RECORD
                .matcher(new String(file, ISO_8859_1))
                .replaceAll(line -> {
                    int sum = 0;
                    for (byte value : HexFormat.of().parseHex(line.group(1))) {
                        sum += value;
                    }
                    return ":$1" + HexFormat.of().toHexDigits((byte) -sum);
                })
                .getBytes(ISO_8859_1);
    }

    /** Repeats the first few bytes that stand between backticks, so that a short input can be long or nest deeply. */
    static byte[] stretched(byte[] input) {
        return STRETCH.matcher(new String(input, ISO_8859_1))
                .replaceFirst(found -> Matcher.quoteReplacement(found.group(1).repeat(REPEATS)))
                .getBytes(ISO_8859_1);
    }

    static byte[] withStateChecksum(byte[] file) {
        try {
            JsonObject content = Json.object(Json.parse(file));
            CRC32 crc = new CRC32();
            crc.update(Json.object(content.get("state")).toString().getBytes(UTF_8));
            content.addProperty("crc32", crc.getValue());
            return content.toString().getBytes(UTF_8);
        } catch (JsonParseException noJson) {
            return file;
        }
    }

    /** A chunk is a length, a type, data of that length, and the checksum of the type and the data. */
    static byte[] withPngChecksums(byte[] file) {
        ByteBuffer png = ByteBuffer.wrap(file.clone());
        png.position(Math.min(PNG_SIGNATURE, file.length));
        while (png.remaining() >= Integer.BYTES) {
            int length = png.getInt();
            if (length < 0 || length > png.remaining() - 2 * Integer.BYTES) {
                break;
            }
            CRC32 crc = new CRC32();
            crc.update(file, png.position(), Integer.BYTES + length);
            png.position(png.position() + Integer.BYTES + length).putInt((int) crc.getValue());
        }
        return png.array();
    }

    static byte[] framed(byte[] body) {
        return ("Content-Length: " + body.length + "\r\n\r\n" + new String(body, ISO_8859_1)).getBytes(ISO_8859_1);
    }

    static byte[] cartridge(byte[] json) {
        int rows = 2 * (Integer.BYTES + json.length) / GIF_WIDTH + 1;
        ByteBuffer payload =
                ByteBuffer.allocate(rows * GIF_WIDTH / 2).putInt(json.length).put(json);
        IndexedGif gif = new IndexedGif(GIF_WIDTH, rows, n -> (n >> 3 & 1) << 16 | (n >> 1 & 3) << 8 | (n & 1));
        gif.add((x, y) -> payload.get((y * GIF_WIDTH + x) / 2) >> (x % 2 == 0 ? 4 : 0) & 0xF);
        return gif.finish();
    }
}

package chip8.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Text as editors really save it. */
public final class TextFiles {
    private static final int SAMPLE = 512;

    private TextFiles() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and takes anything else as Windows-1252. */
    public static String decode(byte[] bytes) {
        return decode(bytes, legacy -> new String(legacy, Charset.forName("windows-1252")));
    }

    /** The same for text in a human language, in which CP437 and Shift-JIS can be told from Windows-1252. */
    public static String decodeProse(byte[] bytes) {
        return decode(bytes, LegacyEncodings::decode);
    }

    private static String decode(byte[] bytes, Function<byte[], String> legacy) {
        Charset wide = wideCharset(bytes);
        String text = new String(bytes, wide != null ? wide : UTF_8);
        if (wide == null && text.indexOf('\uFFFD') >= 0 && !text.startsWith("\uFEFF")) {
            text = legacy.apply(bytes);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, SAMPLE);
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (start.startsWith("fffe") || (!start.startsWith("feff") && zeros[1] > length / 4)) {
            return UTF_16LE;
        }
        return start.startsWith("feff") || zeros[0] > length / 4 ? UTF_16BE : null;
    }

    /** A stream of text that may be typed as it is read, so only its first two bytes can tell UTF-16 from UTF-8. */
    public static BufferedReader reader(InputStream in) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, 2);
        byte[] start = stream.readNBytes(2);
        stream.unread(start);
        return new BufferedReader(new InputStreamReader(stream, requireNonNullElse(wideCharset(start), UTF_8)));
    }
}

package chip8.editor.wire;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the input into messages by their Content-Length headers. After a bad header it complains once and skips to the
 * next Content-Length, where LSP4J's own reader would stop or try to allocate whatever the header claims.
 */
final class FrameReader {
    static final int MAX_MEGABYTES = 32;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;
    private static final int MAX_LINE = 1024;
    private static final int NO_LENGTH = -1;
    private static final String NO_HEADER = "A message must start with a Content-Length header.";

    /** No line break ends a body, so a header may follow the remains of a skipped one. */
    private static final Pattern LENGTH = Pattern.compile("(?is)(.*)Content-Length:(.*)");

    private static final Pattern OTHER_HEADER = Pattern.compile("[\\w-]+:.*");

    private final InputStream in;
    private final Consumer<String> complaints;
    private boolean skipping;

    FrameReader(InputStream in, Consumer<String> complaints) {
        this.in = new BufferedInputStream(in);
        this.complaints = complaints;
    }

    /** The next message's text, or null at the end of the input. */
    @Nullable
    String next() throws IOException {
        int length = NO_LENGTH;
        for (String line = readLine(); line != null; line = readLine()) {
            Matcher header = LENGTH.matcher(line);
            if (header.matches()) {
                if (!header.group(1).isBlank()) {
                    skip(NO_HEADER);
                }
                skipping = false;
                length = parseLength(header.group(2).strip());
            } else if (line.isEmpty() && length != NO_LENGTH) {
                byte[] body = in.readNBytes(length);
                return body.length < length ? null : new String(body, StandardCharsets.UTF_8);
            } else if (!line.isEmpty() && !OTHER_HEADER.matcher(line).matches()) {
                skip(NO_HEADER);
            }
        }
        return null;
    }

    private int parseLength(String text) {
        if (!text.matches("[0-9]+")) {
            skip("Content-Length must be a number of bytes, not '" + text + "'.");
            return NO_LENGTH;
        }
        if (Double.parseDouble(text) > MAX_BYTES) {
            skip("A message may have at most " + MAX_MEGABYTES + " MB.");
            return NO_LENGTH;
        }
        return Integer.parseInt(text);
    }

    private void skip(String reason) {
        if (!skipping) {
            complaints.accept(reason);
        }
        skipping = true;
    }

    /** Keeps only the end of a long line, which is where a header would be. */
    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == '\n') {
                return line.toString().strip();
            }
            if (line.length() == MAX_LINE) {
                line.delete(0, MAX_LINE / 2);
            }
            line.append((char) next);
        }
        return null;
    }
}

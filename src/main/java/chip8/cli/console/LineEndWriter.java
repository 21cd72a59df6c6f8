package chip8.cli.console;

import java.io.IOException;
import java.io.Writer;

/** Ends every line as Windows does, whether it came from {@code println} or had a bare line feed. */
public final class LineEndWriter extends Writer {
    private final Writer target;
    private char previous;

    private LineEndWriter(Writer target) {
        this.target = target;
    }

    /** Where lines end in a line feed alone, this is the target itself. */
    public static Writer around(Writer target, String lineEnd) {
        return lineEnd.equals("\r\n") ? new LineEndWriter(target) : target;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        int written = offset;
        for (int at = offset; at < end; at++) {
            if (text[at] == '\n' && previous != '\r') {
                target.write(text, written, at - written);
                target.write('\r');
                written = at;
            }
            previous = text[at];
        }
        target.write(text, written, end - written);
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}

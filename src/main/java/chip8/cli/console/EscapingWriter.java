package chip8.cli.console;

import chip8.io.Printable;
import java.io.IOException;
import java.io.Writer;

/** Spells out control characters other than tabs and line ends. It does so as JSON does, so JSON keeps its meaning. */
public final class EscapingWriter extends Writer {
    private final Writer target;

    public EscapingWriter(Writer target) {
        this.target = target;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        int written = offset;
        for (int at = offset; at < end; at++) {
            char c = text[at];
            boolean endsLine = c == '\n' || (c == '\r' && at + 1 < end && text[at + 1] == '\n');
            if (Printable.isControl(c) && c != '\t' && !endsLine) {
                target.write(text, written, at - written);
                target.write("\\u%04x".formatted((int) c));
                written = at + 1;
            }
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

package chip8.cli;

import chip8.io.UnusableException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lines for a file or for standard output, which end the run as soon as they cannot be written. */
final class TextOutput implements AutoCloseable {
    private static final int LINES_BETWEEN_CHECKS = 256;

    private final Path file;
    private final PrintWriter writer;
    private long lines;

    TextOutput(Path file, Terminal terminal) {
        this.file = file;
        try {
            writer = OutputFlags.isStandardOutput(file) ? terminal.out : new PrintWriter(Files.newBufferedWriter(file));
        } catch (IOException problem) {
            throw new UnusableException("write", file, problem);
        }
    }

    void line(CharSequence text) {
        writer.append(text).append('\n');
        if (++lines % LINES_BETWEEN_CHECKS == 0) {
            flush();
        }
    }

    void flush() {
        if (writer.checkError()) {
            throw new UnusableException("cannot write " + file + ": the disk is full, or the reader has gone");
        }
    }

    @Override
    public void close() {
        if (!OutputFlags.isStandardOutput(file)) {
            writer.close();
        }
        flush();
    }
}

package chip8.cli.output;

import chip8.io.UnusableException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Lines for a file or for standard output, which end the run as soon as they cannot be written. */
public final class TextOutput implements AutoCloseable {
    private static final int LINES_BETWEEN_CHECKS = 256;

    private final Path file;
    private final PrintWriter writer;
    private long lines;

    public TextOutput(Path file, Terminal terminal) {
        this.file = file;
        try {
            writer = isStandardOutput(file) ? terminal.out : new PrintWriter(Files.newBufferedWriter(file));
        } catch (IOException problem) {
            throw new UnusableException("write", file, problem);
        }
    }

    public static boolean isStandardOutput(@Nullable Path file) {
        return file != null && file.toString().equals("-");
    }

    public void line(CharSequence text) {
        writer.append(text).append('\n');
        if (++lines % LINES_BETWEEN_CHECKS == 0) {
            flush();
        }
    }

    public void flush() {
        if (writer.checkError()) {
            throw new UnusableException("cannot write " + file + ": the disk is full, or the reader has gone");
        }
    }

    @Override
    public void close() {
        if (!isStandardOutput(file)) {
            writer.close();
        }
        flush();
    }
}

package chip8.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * How a script ended.
 *
 * @param message why it did not pass, beginning with its file and line; or nothing
 * @param inputs the pictures and replays that it named
 */
public record TestResult(Path script, Verdict verdict, String message, Duration time, List<Path> inputs) {
    /** From the best to the worst. */
    public enum Verdict {
        PASS,
        /** The game is wrong: an assertion failed, it crashed, or it ran to the limit. */
        FAIL,
        /** The script is wrong, or a file that it needs. */
        ERROR
    }
}

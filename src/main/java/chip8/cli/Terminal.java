package chip8.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.core.Platform;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.FaultReport;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The standard streams, in UTF-8. */
final class Terminal {
    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;

    Terminal(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new PrintWriter(out, false, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
    }

    /** Reports a problem, and returns the exit status for it. */
    int fail(int status, @Nullable Object message) {
        out.flush();
        err.println("chip8: " + message);
        return status;
    }

    /** The exit status of a run that ended in this state; a fault is reported. */
    int conclude(Platform platform, State last) {
        return last.status() instanceof Status.Fault fault
                ? fail(Exit.PROGRAM_WRONG, FaultReport.of(platform, last.pc(), fault))
                : Exit.DONE;
    }
}

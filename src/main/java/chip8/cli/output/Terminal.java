package chip8.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.cli.console.EscapingWriter;
import chip8.cli.console.LineEndWriter;
import chip8.core.State;
import chip8.core.Status;
import chip8.debug.Overwrite;
import chip8.debug.Vocabulary;
import chip8.desktop.WindowLauncher;
import chip8.io.UnusableException;
import chip8.play.FaultReport;
import chip8.play.Timeline;
import chip8.rom.Setup;
import chip8.store.DamagedException;
import chip8.store.Home;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a command has of the world: the standard streams, in UTF-8, and the user's stored data. */
public final class Terminal {
    public final InputStream in;
    public final PrintWriter out;
    public final PrintWriter err;

    /** Standard output for our own help, whose bold type needs the control characters that the others escape. */
    public final PrintWriter help;

    /** Standard output as it is, for a protocol. */
    public final OutputStream bytes;

    public final Home home;

    public Terminal(InputStream in, OutputStream out, OutputStream err, Home home) {
        this.home = home;
        this.in = in;
        this.bytes = out;
        this.help = new PrintWriter(text(out));
        this.out = escaping(out, false);
        this.err = escaping(err, true);
    }

    private static PrintWriter escaping(OutputStream stream, boolean flushEachLine) {
        return new PrintWriter(new EscapingWriter(text(stream)), flushEachLine);
    }

    private static Writer text(OutputStream stream) {
        return LineEndWriter.around(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), System.lineSeparator());
    }

    /** Sends what has been printed, and ends the command if nobody reads it any more. */
    public void flush() {
        if (out.checkError()) {
            throw new UnusableException("cannot write to standard output");
        } else if (err.checkError()) {
            throw new UnusableException("cannot write to standard error");
        }
    }

    /** Reports a problem, and returns the exit status for it. */
    public int fail(int status, @Nullable Object message) {
        out.flush();
        err.println("chip8: " + message);
        return status;
    }

    public void warn(@Nullable String message) {
        err.println("chip8: warning: " + message);
    }

    /** The exit status of a run that ended in this state; a fault is reported. */
    public int conclude(Setup setup, State last) {
        return last.status() instanceof Status.Fault fault
                ? fail(Exit.PROGRAM_WRONG, FaultReport.tried(setup, last, fault))
                : Exit.DONE;
    }

    /** The same for a run with a history, in which the cause of a fault can be looked for. */
    public int conclude(Setup setup, Timeline timeline) {
        return timeline.now().status() instanceof Status.Fault fault
                ? fail(
                        Exit.PROGRAM_WRONG,
                        Overwrite.addTo(
                                FaultReport.tried(setup, timeline.now(), fault), timeline, new Vocabulary(setup)))
                : Exit.DONE;
    }

    /** Stored data that cannot be read is reported, and the command goes on without it. */
    public <T> T orWarn(Supplier<T> stored, T otherwise) {
        try {
            return stored.get();
        } catch (DamagedException | UnusableException problem) {
            warn(problem.getMessage());
            return otherwise;
        }
    }

    public int conclude(Optional<WindowLauncher.Outcome> outcome) {
        return outcome.map(ended -> conclude(ended.setup(), ended.timeline())).orElse(Exit.DONE);
    }
}

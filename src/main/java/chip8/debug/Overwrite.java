package chip8.debug;

import chip8.core.State;
import chip8.core.Status;
import chip8.octo.Assembly;
import chip8.play.FaultReport;
import chip8.play.Timeline;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the write that turned an instruction into the fault. It looks back through history, so no run has to watch for it. */
public final class Overwrite {
    private static final String ADVICE =
            "point I at data before that write, or give the data room for all that is stored";

    private Overwrite() {}

    /** Whether the fault lies in bytes that have changed since an earlier state. */
    public static boolean isPossible(State earlier, State faulted) {
        return faulted.status() instanceof Status.Fault fault
                && fault.cause() != Status.Cause.STACK_OVERFLOW
                && earlier.memory().word(faulted.pc()) != faulted.memory().word(faulted.pc());
    }

    /** The report of the timeline's fault, with the write if one is to blame. */
    public static FaultReport addTo(FaultReport report, Timeline timeline, Vocabulary vocabulary) {
        State earliest = timeline.history().earliest();
        int pc = timeline.now().pc();
        if (!isPossible(earliest, timeline.now()) || !wasCode(timeline, vocabulary.assembly())) {
            return report;
        }
        Who who = new Who(timeline);
        Optional<Who.Writer> last = IntStream.of(
                        pc, (pc + 1) % earliest.memory().size())
                .filter(address -> earliest.memory().get(address)
                        != timeline.now().memory().get(address))
                .mapToObj(who::memory)
                .flatMap(Optional::stream)
                .max(Comparator.comparingLong(Who.Writer::tick));
        if (last.isEmpty() || last.get().address() < 0) {
            return report;
        }
        // A program may write an instruction of another platform on purpose, so settings that were seen to help stay.
        return new FaultReport(
                report.what() + "; the instruction there was overwritten by " + who.describe(last, vocabulary),
                report.namesSettings() ? report.advice() : ADVICE,
                report.namesSettings());
    }

    private static boolean wasCode(Timeline timeline, @Nullable Assembly assembly) {
        int pc = timeline.now().pc();
        int word = timeline.history().earliest().memory().word(pc);
        return assembly != null
                ? assembly.isInstruction(pc)
                : word != 0 && timeline.cpu().decode(word).isKnown();
    }
}

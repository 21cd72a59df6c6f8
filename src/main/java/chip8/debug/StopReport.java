package chip8.debug;

import chip8.core.State;
import chip8.core.Status;
import chip8.play.FaultReport;
import chip8.play.Timeline;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why the debugger has stopped, and the whole text that says so and where. */
record StopReport(String reason, String text) {
    /** The program's end comes before the reason that is given, and that before what the program waits for. */
    static StopReport of(Timeline timeline, Vocabulary vocabulary, String why) {
        State now = timeline.now();
        Position position = new Position(timeline.cpu(), now);
        String reason;
        if (now.status() instanceof Status.Fault fault) {
            FaultReport report = FaultReport.of(timeline.cpu().platform(), now.pc(), fault);
            reason = Overwrite.addTo(report, timeline, vocabulary).what();
        } else if (now.status().isFinal()) {
            reason = "the program has exited";
        } else {
            reason = why.isEmpty() ? position.awaited() : why;
        }
        String place = "frame " + now.clock().frame() + ": " + position.describe(vocabulary);
        String text = Stream.of(reason, position.awaited(), place)
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        return new StopReport(reason, text);
    }
}

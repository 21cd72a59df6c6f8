package chip8.cli.commands;

import chip8.check.Coverage;
import chip8.debug.Vocabulary;
import java.util.List;
import java.util.stream.Collectors;

/** How much of the code a check ran, as fields of its JSON and as lines of its text. */
record CoverageReport(int instructions, int executed, int percent, List<CheckReport.Place> unreached) {
    private static final int MOST_NAMED = 12;

    static CoverageReport of(Coverage coverage, Vocabulary vocabulary) {
        return new CoverageReport(
                coverage.instructions(),
                coverage.executed(),
                coverage.percent(),
                coverage.unreached().stream()
                        .map(address -> CheckReport.Place.of(address, vocabulary))
                        .toList());
    }

    List<String> lines() {
        if (instructions == 0) {
            return List.of();
        }
        String share = "ran " + percent + "% of the code: " + executed + " of " + instructions + " instructions";
        if (unreached.isEmpty()) {
            return List.of(share);
        }
        String names = unreached.stream()
                .limit(MOST_NAMED)
                .map(CheckReport.Place::label)
                .collect(Collectors.joining(", "));
        int others = unreached.size() - MOST_NAMED;
        return List.of(
                share, "never reached: " + names + (others > 0 ? " and " + others + " more, which --json lists" : ""));
    }
}

package chip8.cli.commands;

import chip8.check.Check;
import chip8.check.Finding;
import chip8.debug.Vocabulary;
import chip8.io.Json;
import chip8.octo.Assembly;
import chip8.octo.Source;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code check --json} prints. */
record CheckReport(
        String platform, long frames, long errors, long warnings, List<Item> findings, CoverageReport coverage) {
    /** A finding. Without a source it has no file and line; if the run did not meet it, no stack and reproduction. */
    record Item(
            String severity,
            String kind,
            int address,
            @Nullable String file,
            @Nullable Integer line,
            String message,
            String remedy,
            List<Place> stack,
            @Nullable Reproduction reproduce) {}

    /** An address, with the nearest label and its line in the source. */
    record Place(
            int address,
            String label,
            @Nullable String file,
            @Nullable Integer line) {
        static Place of(int address, Vocabulary vocabulary) {
            Assembly assembly = vocabulary.assembly();
            int line = vocabulary.line(address);
            if (assembly == null || line == 0) {
                return new Place(address, vocabulary.place(address), null, null);
            }
            Source.Origin origin = assembly.source().origin(line);
            return new Place(address, vocabulary.place(address), origin.file(), origin.line());
        }
    }

    /** The flags for {@code debug} and the command that take it to the finding, and a replay that ends there. */
    record Reproduction(
            List<String> flags,
            String command,
            long frame,
            @Nullable String replay) {}

    static CheckReport of(Setup setup, Check check, Reproducer reproducer) {
        Vocabulary vocabulary = new Vocabulary(setup);
        List<Item> items = new ArrayList<>();
        for (Finding finding : check.findings()) {
            Place place = Place.of(finding.address(), vocabulary);
            Finding.Moment moment = finding.moment();
            List<Integer> stack = moment == null ? List.of() : moment.stack();
            items.add(new Item(
                    finding.severity().toString(),
                    finding.kind(),
                    finding.address(),
                    place.file(),
                    place.line(),
                    finding.message(),
                    finding.remedy(),
                    stack.stream().map(address -> Place.of(address, vocabulary)).toList(),
                    moment == null ? null : reproducer.of(moment)));
        }
        return new CheckReport(
                setup.platform().toString(),
                check.playthrough().frames(),
                check.count(Finding.Severity.ERROR),
                check.count(Finding.Severity.WARNING),
                items,
                CoverageReport.of(check.coverage(), vocabulary));
    }

    String json() {
        return Json.builder().serializeNulls().create().toJson(this);
    }
}

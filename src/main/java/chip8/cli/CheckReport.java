package chip8.cli;

import chip8.check.Check;
import chip8.check.Finding;
import chip8.io.Json;
import chip8.octo.Assembly;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code check --json} prints. */
record CheckReport(String platform, long frames, long errors, List<Item> findings) {
    /** A finding, with its line in the source, or null if it has none. */
    record Item(
            String severity,
            String kind,
            int address,
            @Nullable Integer line,
            String message,
            String remedy) {}

    static CheckReport of(Setup setup, Check check) {
        Assembly assembly = setup.program().assembly();
        List<Item> items = new ArrayList<>();
        for (Finding finding : check.findings()) {
            int line = assembly == null ? 0 : assembly.lineOf(finding.address());
            items.add(new Item(
                    finding.severity().toString(),
                    finding.kind(),
                    finding.address(),
                    line == 0 ? null : line,
                    finding.message(),
                    finding.remedy()));
        }
        return new CheckReport(setup.platform().toString(), check.frames(), check.errors(), items);
    }

    String json() {
        return Json.builder().serializeNulls().create().toJson(this);
    }
}

package chip8.check;

import chip8.octo.Assembly;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the findings to show: one for each cause on a line, and a few of each kind. */
final class Selection {
    /** One fault tends to show in many places, of which a few are enough. */
    private static final int MOST_OF_A_KIND = 5;

    /** Kinds that follow from one mistake when they meet on a line. The earlier says more about the mistake. */
    private static final List<List<String>> FAMILIES = List.of(
            List.of("stack-overflow", "leaked-call", "missing-return", "runs-into-data", "call-depth"),
            List.of("jump-table", "misaligned-jump"),
            List.of("code-overwritten", "sprite-overwritten"),
            List.of("stale-i", "sprite-too-tall", "unwritten-memory"));

    /** The address counts only where there is no line. */
    private record Cause(List<String> family, int line, int address) {}

    private Selection() {}

    /** The gravest first. */
    static List<Finding> of(List<Finding> all, @Nullable Assembly assembly) {
        Map<Cause, Finding> byCause = new LinkedHashMap<>();
        for (Finding finding : all) {
            int line = assembly == null ? 0 : assembly.lineOf(finding.address());
            byCause.merge(
                    new Cause(familyOf(finding), line, line == 0 ? finding.address() : 0), finding, Selection::merge);
        }
        List<Finding> shown = new ArrayList<>(byCause.values());
        shown.sort(Comparator.comparing(Finding::severity));
        Map<String, Integer> counts = new HashMap<>();
        return shown.stream()
                .filter(finding -> counts.merge(finding.kind(), 1, Integer::sum) <= MOST_OF_A_KIND)
                .toList();
    }

    private static List<String> familyOf(Finding finding) {
        return FAMILIES.stream()
                .filter(family -> family.contains(finding.kind()))
                .findFirst()
                .orElse(List.of(finding.kind()));
    }

    /** Keeps the graver, or else the more telling; if only the other was met in the run, it lends its moment. */
    private static Finding merge(Finding first, Finding second) {
        Comparator<Finding> order = Comparator.comparing(Finding::severity)
                .thenComparing(finding -> familyOf(finding).indexOf(finding.kind()));
        boolean keepsFirst = order.compare(first, second) <= 0;
        Finding kept = keepsFirst ? first : second;
        Finding.Moment other = (keepsFirst ? second : first).moment();
        return kept.moment() == null && other != null ? kept.at(other) : kept;
    }
}

package chip8.check;

import chip8.core.MachineView;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the watchers of a run have found, and the moment that the run has come to. */
final class RunLog {
    private final MachineView machine;
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private long tick;
    private boolean derailed;

    RunLog(MachineView machine) {
        this.machine = machine;
    }

    /** The machine's own count lags while it is in the middle of a batch of instructions. */
    void advanceTo(long tick) {
        this.tick = tick;
    }

    Finding.Moment now() {
        return Finding.Moment.of(machine, tick);
    }

    boolean isNew(String kind, int address) {
        return !findings.containsKey(kind + address);
    }

    /** The first finding of a kind at a place stays, unless a later one is graver. It may bring its own moment. */
    void add(Finding finding) {
        if (!derailed) {
            findings.merge(
                    finding.kind() + finding.address(),
                    finding.moment() == null ? finding.at(now()) : finding,
                    (first, later) -> later.isError() && !first.isError() ? later : first);
        }
    }

    /** After this the machine runs what its author never wrote, so all that follows is only a consequence. */
    void addLast(Finding finding) {
        add(finding);
        derailed = true;
    }

    boolean isDerailed() {
        return derailed;
    }

    Collection<Finding> findings() {
        return findings.values();
    }
}

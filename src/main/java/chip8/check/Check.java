package chip8.check;

import static java.util.Objects.requireNonNullElse;

import chip8.core.State;
import chip8.io.UnusableException;
import chip8.play.Boot;
import chip8.play.Press;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code chip8 check}: reads the code, runs it, and runs it again under other quirks. */
public record Check(List<Finding> findings, int frames) {
    /** Without a number of frames, a run takes a minute of the game, or for a fast game this many instructions. */
    static final int DEFAULT_TICKS = 5_000_000;

    private static final int DEFAULT_FRAMES = 3600;
    private static final int MAX_FRAMES = 10_000_000;
    private static final int MOST_OF_A_KIND = 5;

    /** With no presses, seeded ones are made up. */
    public static Check of(Setup setup, Boot boot, List<Press> presses, @Nullable Integer frames) {
        if (frames != null && frames > MAX_FRAMES) {
            throw new UnusableException(
                    "a check plays at most " + MAX_FRAMES + " frames; give --frames a smaller number");
        }
        List<Finding> all = new ArrayList<>(Limits.size(setup));
        if (!setup.fits()) {
            return new Check(all, 0);
        }
        State first = boot.state(setup);
        TestRun run = new TestRun(setup, boot.cpu(setup), first, boot.pokes().keySet());
        long maxTicks = frames == null ? DEFAULT_TICKS : Long.MAX_VALUE;
        run.play(presses, requireNonNullElse(frames, DEFAULT_FRAMES), maxTicks);
        all.addAll(run.findings());
        CodeReview review = new CodeReview(setup, run);
        all.addAll(review.findings());
        if (all.stream().noneMatch(finding -> finding.kind().equals("stack-overflow"))) {
            all.addAll(Limits.depth(setup, run.deepest(), review.deepest()));
        }
        all.addAll(new QuirkTrials(boot.cpu(setup), first, run.keys(), maxTicks).findings());
        return new Check(tidy(all), run.frames());
    }

    /** Errors first. One fault tends to show in many places, of which a few are enough. */
    private static List<Finding> tidy(List<Finding> all) {
        Set<String> places = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        return all.stream()
                .filter(finding -> places.add(finding.kind() + finding.address())
                        && counts.merge(finding.kind(), 1, Integer::sum) <= MOST_OF_A_KIND)
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .toList();
    }

    public long errors() {
        return findings.stream().filter(Finding::isError).count();
    }

    public String summary() {
        return count(errors(), "error") + " and " + count(findings.size() - errors(), "note") + " after "
                + count(frames, "frame");
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}

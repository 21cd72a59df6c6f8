package chip8.cli.commands;

import chip8.check.Finding;
import chip8.check.Playthrough;
import chip8.cli.commands.CheckReport.Reproduction;
import chip8.cli.output.Terminal;
import chip8.io.UnusableException;
import chip8.play.Press;
import chip8.play.Scenario;
import chip8.store.ReplayCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Says how to take the debugger to a finding of {@code check}: by a replay, and by flags and a command. */
final class Reproducer {
    /** The flags that say how to check, rather than on which machine; and the seed, which is always spelled out. */
    private static final Set<String> NOT_REPEATED = Set.of("--json", "--frames", "--press", "--seed");

    private static final Set<String> NOT_IN_A_REPLAY = Set.of("--define", "--options", "--firmware");

    private final Scenario scenario;
    private final Playthrough playthrough;
    private final ParseResult typed;
    private final Terminal terminal;
    private boolean hasWarned;

    Reproducer(Scenario scenario, Playthrough playthrough, ParseResult typed, Terminal terminal) {
        this.scenario = scenario;
        this.playthrough = playthrough;
        this.typed = typed;
        this.terminal = terminal;
    }

    /** No flags can stand for a run that was itself a replay, so for that it is null if no replay can be written. */
    @Nullable
    Reproduction of(Finding.Moment moment) {
        String replay = write(moment);
        if (scenario.playback() == null) {
            return new Reproduction(scriptFlags(moment), "step " + moment.tick(), moment.frame(), replay);
        }
        return replay == null ? null : new Reproduction(replayFlags(replay), "stack", moment.frame(), replay);
    }

    /** The flags with which {@code debug} opens at a replay's end. */
    List<String> replayFlags(String replay) {
        List<String> words = typedFlags(NOT_IN_A_REPLAY::contains);
        words.addAll(List.of("--replay", replay));
        return words;
    }

    private @Nullable String write(Finding.Moment moment) {
        try {
            return new ReplayCache(terminal.home)
                    .keep(playthrough.recordingUpTo(moment), scenario.setup().program())
                    .toAbsolutePath()
                    .toString();
        } catch (UnusableException problem) {
            if (!hasWarned) {
                terminal.warn("a finding has no replay: " + problem.getMessage());
            }
            hasWarned = true;
            return null;
        }
    }

    private List<String> scriptFlags(Finding.Moment moment) {
        List<String> words = typedFlags(name -> !NOT_REPEATED.contains(name));
        words.addAll(List.of(
                "--seed",
                Integer.toUnsignedString(Objects.requireNonNull(scenario.boot().seed()))));
        List<Press> presses = playthrough.pressesUpTo(moment);
        if (!presses.isEmpty()) {
            words.addAll(
                    List.of("--press", presses.stream().map(Press::toString).collect(Collectors.joining(","))));
        }
        return words;
    }

    private List<String> typedFlags(Predicate<String> wanted) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : typed.matchedOptionsSet()) {
            if (!wanted.test(option.longestName())) {
                continue;
            }
            if (option.arity().max() == 0) {
                words.add(option.longestName());
            } else {
                option.originalStringValues().forEach(value -> words.addAll(List.of(option.names()[0], value)));
            }
        }
        return words;
    }
}

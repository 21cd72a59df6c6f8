package chip8.cli;

import chip8.core.Interpreter;
import chip8.core.State;
import chip8.desktop.Desktop;
import chip8.desktop.Launch;
import chip8.play.Boot;
import chip8.play.Press;
import chip8.play.Runner;
import chip8.rom.Choices;
import chip8.rom.Setup;
import chip8.rom.UnusableException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code chip8 run}. */
@Command(
        description = "Plays a ROM, an Octo source or an Octo cartridge.",
        footer = {
            "%nExamples:",
            "  chip8 run game.ch8 --platform schip --quirk wrap=on --ipf 100",
            "  chip8 run game.ch8 --headless --frames 120 --press 5@60+5 --dump -"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The program. Without one, the window shows the library.")
    private @Nullable Path file;

    @Mixin
    private final MachineFlags machine = new MachineFlags();

    @Mixin
    private final WindowFlags window = new WindowFlags();

    @Option(names = "--headless", description = "Run without a window, as fast as possible, and print the last screen.")
    private boolean headless;

    @Mixin
    private final ScriptFlags script = new ScriptFlags();

    @Mixin
    private final OutputFlags outputs = new OutputFlags();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        outputs.validate(file);
        if (!headless) {
            return runInWindow();
        }
        if (file == null) {
            throw new UnusableException("--headless needs a FILE to run");
        }
        return runHeadless(machine.setup(file, terminal));
    }

    private int runInWindow() {
        if (outputs.trace != null) {
            throw new UnusableException("--trace needs --headless");
        }
        if (file == null
                && (script.frames != null || !machine.opinion().choices().equals(Choices.NONE))) {
            throw new UnusableException("these flags need a FILE to apply to");
        }
        return FirstThread.run(spec.commandLine().getParseResult().originalArgs(), () -> {
            try (Recorder recorder = new Recorder(outputs, terminal)) {
                Launch launch = new Launch(
                        file,
                        machine.opinion(),
                        machine.boot(false),
                        machine.namedDatabase(),
                        window.look(),
                        new Launch.Script(script.presses, script.frames, recorder::afterFrame));
                Optional<Desktop.Outcome> outcome = Desktop.run(launch, terminal.home, terminal.err::println);
                outcome.ifPresent(ended -> recorder.finish(ended.setup(), ended.last(), window));
                return terminal.conclude(outcome);
            }
        });
    }

    private int runHeadless(Setup setup) {
        Boot boot = machine.boot(true);
        State state = boot.state(setup);
        try (Recorder recorder = new Recorder(outputs, terminal);
                TextOutput trace = outputs.trace == null ? null : new TextOutput(outputs.trace, terminal)) {
            Runner runner =
                    new Runner(boot.cpu(setup), state, trace == null ? Interpreter.INSTANCE : new Tracer(trace));
            while (state.clock().frame() < script.headlessFrames()
                    && !state.status().isFinal()) {
                state = runner.frame(
                        state, Press.keysAt(script.presses, state.clock().frame()));
                recorder.afterFrame(setup.platform(), state);
            }
            recorder.finish(setup, state, window);
        }
        if (outputs.dump == null && !OutputFlags.isStandardOutput(outputs.trace)) {
            StateText.print(state.screen(), terminal.out);
        }
        return terminal.conclude(setup.platform(), state);
    }
}

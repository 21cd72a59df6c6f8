package chip8.cli;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Interpreter;
import chip8.core.State;
import chip8.desktop.Desktop;
import chip8.play.Boot;
import chip8.play.Palette;
import chip8.play.Press;
import chip8.play.Runner;
import chip8.rom.Setup;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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

    @Parameters(paramLabel = "FILE", description = "The program.")
    private Path file;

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
        if (headless) {
            return runHeadless(machine.setup(file));
        }
        return FirstThread.relaunchIfNeeded(spec.commandLine().getParseResult().originalArgs())
                .orElseGet(() -> terminal.conclude(
                        machine.setup(file).platform(),
                        new Desktop(() -> machine.setup(file), machine.boot(false))
                                .play(
                                        requireNonNullElse(window.scale, 15),
                                        window.fullscreen,
                                        requireNonNullElse(window.palette, Palette.DEFAULT),
                                        window.mute,
                                        requireNonNullElse(script.frames, Integer.MAX_VALUE))));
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

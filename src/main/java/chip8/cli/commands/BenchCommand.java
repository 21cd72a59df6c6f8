package chip8.cli.commands;

import static java.util.Objects.requireNonNullElse;

import chip8.cli.flags.MachineFlags;
import chip8.cli.output.Exit;
import chip8.cli.output.Terminal;
import chip8.core.Cpu;
import chip8.core.Runner;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.spec.Timing;
import chip8.play.Boot;
import chip8.play.EngineChoice;
import chip8.rom.Choices;
import chip8.rom.Setup;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code chip8 bench}. */
@Command(
        description = "Measures speed at 1,000,000 instructions a frame: a warm-up, then the median of five rounds.",
        footer = {
            "%nThe engine is the recompiler unless --engine says otherwise.",
            "%nExample:",
            "  chip8 bench game.ch8 --engine interpreter"
        })
final class BenchCommand implements Callable<Integer> {
    private static final Speed SPEED = Speed.perFrame(1_000_000);
    private static final long WARM_UP_NANOS = 2_000_000_000;
    private static final long ROUND_NANOS = 550_000_000;
    private static final int ROUNDS = 5;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The program.")
    private Path file;

    @Mixin
    private final MachineFlags machine = new MachineFlags();

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Setup setup = machine.sources(file, terminal).resolve();
        Boot boot = machine.boot(true);
        EngineChoice engine = boot.engine() == EngineChoice.AUTO ? EngineChoice.RECOMPILER : boot.engine();
        Choices flags = machine.reasonedChoices().choices();
        Cpu cpu = boot.cpu(setup)
                .with(requireNonNullElse(flags.speed(), SPEED))
                .with(requireNonNullElse(flags.timing(), Timing.INSTRUCTIONS));
        String pace =
                cpu.timing() == Timing.VIP ? "the VIP's timing" : cpu.speed().toString();
        State first = boot.state(setup);
        Runner runner = new Runner(cpu, first, engine.create());
        terminal.out.println(setup.platform() + ", " + engine.name().toLowerCase(Locale.ROOT) + ", " + pace);
        terminal.flush();
        double[] rounds = new double[ROUNDS];
        State state = first;
        for (int round = -1; round < ROUNDS; round++) {
            long start = System.nanoTime();
            long executed = 0;
            while (System.nanoTime() - start < (round < 0 ? WARM_UP_NANOS : ROUND_NANOS)) {
                State before = state.status().isFinal() ? first : state;
                state = runner.advance(before, keys(before), SPEED.instructions());
                executed += state.clock().instructions() - before.clock().instructions();
                if (state.status() instanceof Status.Fault) {
                    return terminal.conclude(setup, state);
                }
            }
            if (round >= 0) {
                rounds[round] = 1000.0 * executed / (System.nanoTime() - start);
                terminal.out.printf(Locale.ROOT, "round %d: %.1f%n", round + 1, rounds[round]);
                terminal.flush();
            }
        }
        Arrays.sort(rounds);
        terminal.out.printf(Locale.ROOT, "%.1f MIPS%n", rounds[ROUNDS / 2]);
        return Exit.DONE;
    }

    /** Each key is pressed in turn, so that a game gets past its title screen. */
    private static int keys(State state) {
        long frame = state.clock().frame();
        return frame % 8 < 4 ? 0 : 1 << (frame / 8 % 16);
    }
}

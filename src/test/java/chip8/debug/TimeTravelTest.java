package chip8.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.Boot;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimeTravelTest {
    /** A loop of seeded instructions that draws, stores, reads keys, waits and never faults. */
    private static Debugger debugger(Random random) {
        List<String> kinds = List.of(
                "6XNN",
                "7XNN",
                "8XY4",
                "8XY1",
                "CXNN",
                "DXY3",
                "A4N0",
                "A40N FX55",
                "A40N FX33",
                "FX65",
                "EX9E",
                "3X0N",
                "FX15",
                "FX07",
                "FX29",
                "00E0",
                "FX0A");
        String words = random.ints(24, 0, kinds.size())
                .mapToObj(kinds::get)
                .collect(Collectors.joining())
                .replaceAll("(A40N F)", "7000 $1")
                .chars()
                .mapToObj(c -> "XYN".indexOf(c) < 0 ? Character.toString(c) : Integer.toHexString(random.nextInt(16)))
                .collect(Collectors.joining());
        Choices choices = Choices.NONE
                .withPlatform(random.nextBoolean() ? Platform.VIP : Platform.XOCHIP)
                .withSpeed(Speed.perSecond(30 + random.nextInt(900)));
        Setup setup = SettingSources.of(new Program("random.ch8", Programs.hex(words + "1200 1200")))
                .withFlags(ReasonedChoices.of(choices, ""))
                .resolve();
        return new Debugger(
                setup, Boot.REPEATABLE.timeline(setup, Boot.REPEATABLE.state(setup)), new Breakpoints(), line -> {});
    }

    private static void run(Debugger debugger, Random keys) {
        while (debugger.isRunning()) {
            debugger.advance(keys.nextInt(0x10000), Integer.MAX_VALUE);
        }
    }

    private static List<State> stepThrough(Debugger debugger, Random keys, int steps) {
        List<State> states = new ArrayList<>(List.of(debugger.now()));
        for (int step = 0; step < steps; step++) {
            debugger.step(1);
            run(debugger, keys);
            states.add(debugger.now());
        }
        return states;
    }

    @Property(seed = "1", tries = 40)
    void stepsBackUndoStepsForwardAndAReplayEqualsTheFirstRun(@ForAll long seed) {
        Random random = new Random(seed);
        Debugger debugger = debugger(random);
        List<State> states = stepThrough(debugger, random, 600);
        for (int round = 0; round < 10; round++) {
            int steps = random.nextInt(600);
            debugger.back(steps);
            assertThat(debugger.now()).isEqualTo(states.get(600 - steps));
            debugger.step(steps);
            run(debugger, random);
            assertThat(debugger.now()).isEqualTo(states.get(600));
        }
    }

    @Property(seed = "2", tries = 40)
    void steppingThroughAFrameEqualsRunningIt(@ForAll long seed) {
        Random random = new Random(seed);
        Debugger debugger = debugger(random);
        for (int frame = 0; frame < 60; frame++) {
            int keys = random.nextInt(0x10000);
            State whole = debugger.timeline().cpu().frame(debugger.now(), keys);
            while (debugger.now().clock().frame() == frame) {
                debugger.step(1);
                debugger.advance(keys, 1);
            }
            assertThat(debugger.now()).isEqualTo(whole);
        }
    }

    @Property(seed = "3", tries = 25)
    void whoAgreesWithAFullTrace(@ForAll long seed) {
        Random random = new Random(seed);
        Debugger debugger = debugger(random);
        List<State> states = stepThrough(debugger, random, 600);
        Cpu cpu = debugger.timeline().cpu();
        Who who = new Who(debugger.timeline());
        for (int question = 0; question < 4; question++) {
            int x = random.nextInt(8);
            int y = random.nextInt(4);
            int address = 0x400 + random.nextInt(20);
            int register = random.nextInt(16);
            assertThat(who.pixel(x, y).map(Who.Writer::tick))
                    .isEqualTo(last(
                            states,
                            (before, after) -> before.screen().pixel(x, y)
                                    != after.screen().pixel(x, y)));
            assertThat(who.memory(address).map(Who.Writer::tick)).isEqualTo(last(states, (before, after) -> {
                int word = cpu.fetch(before);
                int length = (word & 0xF0FF) == 0xF055 ? (word >> 8 & 0xF) + 1 : (word & 0xF0FF) == 0xF033 ? 3 : 0;
                return ran(before, after) && address >= before.i() && address < before.i() + length;
            }));
            assertThat(who.register(register).map(Who.Writer::tick))
                    .isEqualTo(last(states, (before, after) -> writes(cpu, before, after, register)));
        }
    }

    private static boolean ran(State before, State after) {
        return after.clock().instructions() > before.clock().instructions();
    }

    private static boolean writes(Cpu cpu, State before, State after, int register) {
        Status waiting = new Status.Waiting(register);
        if (after.status().equals(waiting)) {
            return false;
        }
        int written = cpu.decode(cpu.fetch(before)).registersWritten(cpu.quirks());
        return before.status().equals(waiting) || (ran(before, after) && (written >> register & 1) != 0);
    }

    private static Optional<Long> last(List<State> states, BiPredicate<State, State> wrote) {
        return IntStream.range(1, states.size())
                .filter(step -> wrote.test(states.get(step - 1), states.get(step)))
                .mapToObj(step -> step - 1L)
                .reduce((earlier, later) -> later);
    }

    @Test
    void aBreakpointFollowsItsLineIntoTheNextBuild() {
        Breakpoints breakpoints = new Breakpoints();
        Function<String, Debugger> build = text -> {
            Setup setup = SettingSources.of(ProgramFiles.parse("game.8o", text.getBytes(UTF_8), true))
                    .resolve();
            return new Debugger(
                    setup, Boot.REPEATABLE.timeline(setup, Boot.REPEATABLE.state(setup)), breakpoints, line -> {});
        };
        build.apply(": main\nv0 := 1\nv1 := 2\nloop again").add(Breakpoints.Kind.LINE, "3", "");
        build.apply(": main\nclear\nclear\nv0 := 1\nv1 := 2\nloop again");
        assertThat(breakpoints.all()).map(Object::toString).containsExactly("breakpoint 1 at 0x0206 (line 5)");
    }
}

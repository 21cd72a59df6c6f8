package chip8.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Interpreter;
import chip8.core.Platform;
import chip8.core.Runner;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.text.Hex;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleSkipperTest {
    private static final List<String> KINDS = List.of(
            "6X0N", "6X0N", "7X01", "8XY0", "8XY6", "FX07", "FX07", "FX15", "3X00", "4X00", "EX9E", "EXA1", "12TT",
            "12TT", "12TT", "22TT", "00EE", "A30N", "FX1E", "FX65", "FX55", "CX01", "DXY1");

    private long run;

    private Runner skipping(Cpu cpu, State first) {
        return new Runner(cpu, first, new IdleSkipper((draft, count) -> {
            int done = Interpreter.INSTANCE.run(draft, count);
            run += done;
            return done;
        }));
    }

    /** Checks that a frame ends as on the plain interpreter. */
    private void runFrame(String program) {
        Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(100_003));
        State first = Programs.boot(cpu, program);
        assertThat(skipping(cpu, first).frame(first, 0)).isEqualTo(cpu.frame(first, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "the timer, 6009 F015 FF07 3F00 1204",
        "the timer in a subroutine, 6009 F015 220A 3F00 1204 FF07 00EE",
        "a key, E09E 1200",
        "nothing, 1200"
    })
    void aWaitIsPassedOver(String awaited, String program) {
        runFrame(program);
        assertThat(run).as("instructions run while waiting for %s", awaited).isLessThan(100);
    }

    @ParameterizedTest
    @CsvSource({"counts, 7001 1200", "moves I, 6001 F01E 1202", "draws, D001 1200", "uses up random numbers, C000 1200"
    })
    void aLoopThatChangesSomethingIsRun(String change, String program) {
        runFrame(program);
        assertThat(run).as("instructions run by a loop that %s", change).isGreaterThan(95_000);
    }

    @Test
    void randomProgramsComeToTheSameStates() {
        long counted = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Cpu cpu = new Cpu(Platform.CHIP8, Programs.randomQuirks(random), Speed.perFrame(1 + random.nextInt(2000)));
            State state = Programs.boot(cpu, program(random));
            Runner runner = skipping(cpu, state);
            for (int frame = 0; frame < 12; frame++) {
                int keys = random.nextInt(0x10000);
                State expected = cpu.frame(state, keys);
                state = runner.frame(state, keys);
                assertThat(state).as("seed %d, frame %d", seed, frame).isEqualTo(expected);
            }
            counted += state.clock().instructions();
        }
        assertThat(run).as("instructions that were not passed over").isBetween(counted / 10, counted * 9 / 10);
    }

    private static String program(Random random) {
        StringBuilder words = new StringBuilder();
        for (int count = 0; count < 12; count++) {
            words.append(KINDS.get(random.nextInt(KINDS.size()))
                    .replace("TT", Hex.digits(2 * random.nextInt(12), 2))
                    .replace("X", Hex.digits(random.nextInt(3), 1))
                    .replace("Y", Hex.digits(random.nextInt(3), 1))
                    .replace("N", Hex.digits(random.nextInt(4), 1)));
        }
        return words + "1200 1200";
    }
}

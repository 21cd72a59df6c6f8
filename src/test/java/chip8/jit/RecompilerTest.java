package chip8.jit;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Runner;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.text.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecompilerTest {
    private static final List<String> KINDS = List.of(
            "6XNN", "7XNN", "7XNN", "8XY4", "8XY5", "8XY6", "8XY1", "CXNN", "DXYN", "3X0N", "4X0N", "5XY0", "EX9E",
            "12TT", "12TT", "22TT", "FX15", "FX07", "FX1E", "FX65", "FX29", "A4NN");
    private static final List<String> RARE = List.of(
            "00EE", "B2TT", "FX0A", "F000", "00FF", "00C1", "5XY2", "A2TT", "A2TT", "F055", "F055", "F155", "FX33");

    private static byte[] program(Random random) {
        StringBuilder words = new StringBuilder();
        for (int count = 0; count < 48; count++) {
            List<String> pool = random.nextInt(5) == 0 ? RARE : KINDS;
            String word = pool.get(random.nextInt(pool.size()))
                    .replace("TT", Hex.digits(2 * random.nextInt(48) + (random.nextInt(12) == 0 ? 1 : 0), 2));
            word.chars()
                    .forEach(c ->
                            words.append("XYN".indexOf(c) < 0 ? (char) c : Character.forDigit(random.nextInt(16), 16)));
        }
        return Programs.hex(words + "1200 1200");
    }

    @Test
    void bothEnginesGiveEqualStatesAtEveryFrame() {
        long compiled = 0;
        long total = 0;
        for (int seed = 0; seed < 250; seed++) {
            Random random = new Random(seed);
            Cpu cpu = new Cpu(
                    Platform.values()[seed % Platform.values().length],
                    Programs.randomQuirks(random),
                    Speed.perSecond(1 + random.nextInt(20_000)));
            List<State> states = new ArrayList<>(List.of(cpu.boot(program(random), 0x200, seed)));
            Recompiler recompiler = new Recompiler(1 + seed % 4);
            Runner runner = new Runner(cpu, states.get(0), recompiler);
            State state = states.get(0);
            for (int frame = 0; frame < 60; frame++) {
                // Going back is what a rewind or a loaded state does, and it gets a crashed program going again.
                state = state.status().isFinal() || random.nextInt(20) == 0
                        ? states.get(random.nextInt(states.size()))
                        : state;
                int keys = random.nextInt(0x10000);
                State expected = cpu.frame(state, keys);
                total += expected.clock().instructions() - state.clock().instructions();
                state = runner.frame(state, keys);
                assertThat(state).as("seed %d, frame %d", seed, frame).isEqualTo(expected);
                states.add(state);
            }
            compiled += recompiler.instructionsCompiled();
        }
        assertThat(compiled).as("instructions that ran compiled").isGreaterThan(total / 2);
    }

    @Test
    void codeThatKeepsRewritingItselfIsNotCompiledAgainAndAgain() {
        // Once V1 has wrapped, each round stores V0 into the operand of the 72NN that follows.
        Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(100_003));
        State first = Programs.boot(cpu, "7101 4100 7001 A20B F055 7200 1200");
        Recompiler recompiler = new Recompiler(10);
        Runner runner = new Runner(cpu, first, recompiler);
        State second = runner.frame(first, 0);
        int settled = recompiler.compilations();
        assertThat(runner.frame(second, 0)).isEqualTo(Programs.run(cpu, first, 2));
        assertThat(recompiler.compilations()).isEqualTo(settled).isGreaterThan(1);
    }
}

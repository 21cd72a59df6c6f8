package chip8.play;

import static chip8.play.SwitchingEngine.LONG_STRETCH;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Interpreter;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import chip8.jit.Recompiler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SwitchingEngineTest {
    private final Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(LONG_STRETCH));
    private final State first = Programs.boot(cpu, "7001 8104 C2FF 8324 1200");
    private final Draft draft = new Draft(cpu, first);
    private final List<String> events = new ArrayList<>();

    /** An engine that notes its name, and is interrupted after so many instructions. */
    private Engine noting(String name, int most) {
        return (machine, count) -> {
            events.add(name);
            return Math.min(count, most);
        };
    }

    private Engine switching(Engine slow) {
        Supplier<Engine> faster = () -> {
            events.add("switch");
            return noting("fast", Integer.MAX_VALUE);
        };
        return new SwitchingEngine(slow, faster, 3L * LONG_STRETCH);
    }

    @Test
    void longStretchesAddUpToOneSwitchThatLasts() {
        Engine engine = switching(noting("slow", Integer.MAX_VALUE));
        for (int count : List.of(LONG_STRETCH, 12, LONG_STRETCH, LONG_STRETCH, LONG_STRETCH, 12, LONG_STRETCH)) {
            assertThat(engine.run(draft, count)).isEqualTo(count);
        }
        assertThat(events).containsExactly("slow", "slow", "slow", "slow", "switch", "fast", "fast", "fast");
    }

    @Test
    void aFastGameThatIsInterruptedEarlyNeverSwitches() {
        Engine engine = switching(noting("slow", LONG_STRETCH - 1));
        for (int stretch = 0; stretch < 100; stretch++) {
            engine.run(draft, 100 * LONG_STRETCH);
        }
        assertThat(events).hasSize(100).containsOnly("slow");
    }

    @Test
    void theSwitchToTheRecompilerChangesNoState() {
        Engine recompiler = EngineChoice.RECOMPILER.create();
        Engine noted = (machine, count) -> {
            events.add("recompiler");
            return recompiler.run(machine, count);
        };
        Engine engine = new SwitchingEngine(Interpreter.INSTANCE, () -> noted, 3L * LONG_STRETCH);
        Timeline timeline = new Timeline(cpu, first, engine);
        for (int frame = 1; frame <= 20; frame++) {
            State expected = cpu.frame(timeline.now(), 0);
            timeline.advance(0, Integer.MAX_VALUE);
            assertThat(timeline.now()).isEqualTo(expected);
            assertThat(events.isEmpty()).as("interpreted in frame %d", frame).isEqualTo(frame <= 3);
        }
    }

    @Test
    void onlyTheAutomaticChoiceSwitches() {
        assertThat(EngineChoice.AUTO.create()).isInstanceOf(SwitchingEngine.class);
        assertThat(EngineChoice.INTERPRETER.create()).isInstanceOf(Interpreter.class);
        assertThat(EngineChoice.RECOMPILER.create()).isInstanceOf(Recompiler.class);
    }
}

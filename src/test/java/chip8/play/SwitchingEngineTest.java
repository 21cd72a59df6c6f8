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
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SwitchingEngineTest {
    private static final long FRAME_NANOS = 1_000_000_000 / 60;

    private final Cpu cpu = new Cpu(Platform.CHIP8).with(Speed.perFrame(20_000));
    private final State first = Programs.boot(cpu, "7001 8104 C2FF 8324 1200");
    private final Draft draft = new Draft(cpu, first);
    private final CompletableFuture<Engine> faster = new CompletableFuture<>();
    private long now;
    private int requests;

    /** Its first engine takes so long for a stretch, and is interrupted after so many instructions. */
    private Engine switching(long nanos, int most) {
        Engine slow = (machine, count) -> {
            now += nanos;
            return Interpreter.INSTANCE.run(machine, Math.min(count, most));
        };
        return new SwitchingEngine(
                slow,
                () -> {
                    requests++;
                    return faster;
                },
                () -> now);
    }

    /** Plays at 60 frames a second until the faster engine is asked for, or for ten minutes. */
    private double secondsUntilRequest(Engine engine) {
        int frames = 0;
        while (requests == 0 && frames < 36_000) {
            now = frames++ * FRAME_NANOS;
            engine.run(draft, LONG_STRETCH);
        }
        return frames / 60.0;
    }

    @Test
    void aGameThatTakesAQuarterOfEachFrameSwitchesWithinASecond() {
        assertThat(secondsUntilRequest(switching(FRAME_NANOS / 4, LONG_STRETCH)))
                .isBetween(0.5, 1.0);
    }

    @Test
    void aGameThatTakesAHundredthOfEachFrameNeverSwitches() {
        assertThat(secondsUntilRequest(switching(FRAME_NANOS / 100, LONG_STRETCH)))
                .isEqualTo(600);
    }

    @Test
    void aSlowGameOfFewInstructionsNeverSwitches() {
        assertThat(secondsUntilRequest(switching(FRAME_NANOS / 2, 20))).isEqualTo(600);
    }

    @Test
    void theFirstEngineGoesOnUntilTheFasterIsReady() {
        Engine engine = switching(SwitchingEngine.PATIENCE_NANOS * 2, LONG_STRETCH);
        engine.run(draft, 1000);
        assertThat(engine.run(draft, 1000)).isEqualTo(LONG_STRETCH);
        faster.complete(Interpreter.INSTANCE);
        assertThat(engine.run(draft, 1000)).isEqualTo(1000);
        assertThat(requests).isOne();
    }

    @Test
    void theSwitchToTheRecompilerChangesNoState() {
        faster.complete(Recompiler.loaded());
        Timeline timeline = new Timeline(cpu, first, switching(SwitchingEngine.PATIENCE_NANOS / 2, Integer.MAX_VALUE));
        for (int frame = 1; frame <= 20; frame++) {
            State expected = cpu.frame(timeline.now(), 0);
            timeline.advance(0, Integer.MAX_VALUE);
            assertThat(timeline.now()).isEqualTo(expected);
        }
        assertThat(requests).isOne();
    }

    @Test
    void theEnginesThatBenchMeasuresPassOverNothing() {
        assertThat(EngineChoice.INTERPRETER.create()).isInstanceOf(Interpreter.class);
        assertThat(EngineChoice.RECOMPILER.create()).isInstanceOf(Recompiler.class);
    }
}

package chip8.play;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.State;
import chip8.debug.Who;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LastWritesTest {
    private static final int FRAMES = 1000;

    /** It writes V5, I, a byte and a pixel once, and then for ever V1, a zero at 0x400, and the pixel at 9 0. */
    private static Timeline play(EngineChoice engine) {
        Cpu cpu = new Cpu(Platform.XOCHIP).with(Speed.perFrame(1000));
        State first = Programs.boot(cpu, "6500 A300 F055 A21A D001 6109 A400 F055 A21A D101 D101 120A 0000 80");
        Timeline timeline = new Timeline(cpu, first, engine.create());
        for (int frame = 0; frame < FRAMES; frame++) {
            timeline.advance(0, Integer.MAX_VALUE);
        }
        return timeline;
    }

    @ParameterizedTest
    @EnumSource
    void tellsWritesOfLongAgoFromRecentOnesAndFromNone(EngineChoice engine) {
        Timeline timeline = play(engine);
        long now = timeline.tick();
        timeline.seek(10);
        LastWrites writes = timeline.lastWrites();
        assertThat(List.of(writes.ofRegister(9), writes.ofByte(0x401), writes.ofPixel(1, 0)))
                .containsOnly(0L);
        assertThat(List.of(writes.ofRegister(5), writes.ofByte(0x300), writes.ofPixel(0, 0)))
                .allMatch(tick -> tick > 5 && tick < now / 4);
        assertThat(List.of(writes.ofRegister(1), writes.ofIndex(), writes.ofByte(0x400), writes.ofPixel(9, 0)))
                .containsOnly(now);
    }

    @Test
    void anEditIsFoundAlthoughTheProgramNeverWroteThere() {
        Timeline timeline = play(EngineChoice.INTERPRETER);
        timeline.seek(500_500);
        Draft edited = new Draft(timeline.cpu(), timeline.now());
        edited.v[9] = 1;
        timeline.edit(edited.freeze());
        timeline.playTo(900_000, frame -> 0);
        assertThat(new Who(timeline).register(9)).contains(new Who.Writer(-1, 500_500, 500, false));
    }
}

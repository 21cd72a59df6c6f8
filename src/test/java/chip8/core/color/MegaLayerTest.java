package chip8.core.color;

import static chip8.core.color.MegaModeTest.READY;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Interpreter;
import chip8.core.Platform;
import chip8.core.Runner;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.spec.Feature;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MegaLayerTest {
    private final Cpu cpu = new Cpu(Platform.MEGACHIP);

    private static MegaLayer layerOf(State state) {
        return (MegaLayer) requireNonNull(state.screen().colors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0803 0902 0300 D000 00E0 6040 D000", "0010 D005"})
    void aScreenIsRebuiltFromItsPixelsAndBytes(String code) {
        State state = MegaModeTest.run(READY + code);
        Screen screen = state.screen();
        Screen rebuilt = Screen.of(screen.width(), screen.height(), screen.hires(), screen::pixel)
                .withColors(ColorLayers.read(Feature.MEGA, layerOf(state).toBytes()));
        assertThat(rebuilt).isEqualTo(screen).hasSameHashCodeAs(screen);
    }

    @Test
    void bytesOfTheWrongLengthAndColorsOfAnotherScreenAreRefused() {
        MegaLayer layer = layerOf(MegaModeTest.run(READY + "D000"));
        byte[] bytes = layer.toBytes();
        for (int length : new int[] {0, bytes.length - 1, bytes.length + 1}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ColorLayers.read(Feature.MEGA, Arrays.copyOf(bytes, length)));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Screen.of(64, 32, false, (x, y) -> 0).withColors(layer));
    }

    @Test
    void aScreenOfMegaModesSizeHasThePixelsItWasGiven() {
        assertThat(Programs.lit(Screen.of(256, 192, false, (x, y) -> x == 255 && y == 191 ? 1 : 0)))
                .isEqualTo("255,191=1");
    }

    @Test
    void rowsThatAreRedrawnAsBeforeAreShared() {
        State first = cpu.frame(MegaModeTest.boot(READY + "D000 00E0 D000 6110 D110 00E0"), 0);
        State second = cpu.frame(first, 0);
        assertThat(second.screen().litPixels()).isEqualTo(8);
        assertThat(layerOf(second).shown().rows[0]).isSameAs(layerOf(first).shown().rows[0]);
    }

    @Test
    void drawingAndScrollingLeaveEarlierStatesAlone() {
        State state = MegaModeTest.boot(READY + "D000 00C1 0804 D000 00FB 00B1 D000 00E0");
        Runner runner = new Runner(cpu, state, Interpreter.INSTANCE);
        state = runner.advance(state, 0, 6);
        for (int step = 0; step < 8; step++) {
            byte[] before = layerOf(state).toBytes();
            State next = runner.advance(state, 0, 1);
            assertThat(layerOf(state).toBytes())
                    .isEqualTo(before)
                    .isNotEqualTo(layerOf(next).toBytes());
            state = next;
        }
    }
}

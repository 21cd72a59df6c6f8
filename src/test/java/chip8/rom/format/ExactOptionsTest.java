package chip8.rom.format;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.rom.Choices;
import chip8.rom.Role;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExactOptionsTest {
    @Test
    void theyBeatOctosOwn() {
        Choices choices = CartridgeOptions.of(Map.of(
                "tickrate", "12",
                "loadStoreQuirks", "true",
                "chip8Platform", "chip48",
                "chip8Quirks", "index=x,cyclic-stack=on",
                "chip8Hz", "700",
                "chip8Timing", "instructions",
                "chip8Roles", "up=10,b=-1"));
        assertThat(choices.platform()).isEqualTo(Platform.CHIP48);
        assertThat(choices.quirks().values()).contains(QuirkValue.INDEX_X, QuirkValue.CYCLIC_STACK_ON);
        assertThat(choices.speed()).isEqualTo(Speed.perSecond(700));
        assertThat(choices.roles()).isEqualTo(Map.of(Role.UP, 10, Role.SECOND_ACTION, Choices.UNBOUND));
    }

    @Test
    void whatMakesNoSenseLeavesOctosOwn() {
        assertThat(CartridgeOptions.of(Map.of(
                        "tickrate", "12",
                        "chip8Platform", "abacus",
                        "chip8Quirks", "index=7,,=,gravity=on",
                        "chip8Hz", "-5",
                        "chip8Timing", "soon",
                        "chip8Roles", "up=99,sideways=1,a")))
                .isEqualTo(CartridgeOptions.of(Map.of("tickrate", "12")));
    }
}

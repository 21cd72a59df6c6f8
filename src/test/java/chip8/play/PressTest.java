package chip8.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.core.Platform;
import java.util.List;
import org.junit.jupiter.api.Test;

class PressTest {
    @Test
    void keysFrom10AreOnTheSecondKeypad() {
        List<Press> script = List.of(Press.parse("1F@2"), Press.parse("1@2"));
        assertThat(Press.keysAt(script, 2)).isEqualTo(0x8000_0002);
        Press.requireKeys(script, Platform.CHIP8X);
        assertThatThrownBy(() -> Press.requireKeys(script, Platform.VIP))
                .hasMessageContaining("key 1F is on the second keypad of chip8x");
    }

    @Test
    void thereIsNoThirdKeypad() {
        assertThatThrownBy(() -> Press.parse("20@1")).hasMessageContaining("10 to 1F");
    }
}

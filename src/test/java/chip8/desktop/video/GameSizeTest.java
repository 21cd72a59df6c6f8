package chip8.desktop.video;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameSizeTest {
    @ParameterizedTest
    @CsvSource({
        "CHIP8, 0, , 960, 480",
        "CHIP8, 90, , 320, 640",
        "VIP_HIRES, 0, , 640, 640",
        "CHIP10, 0, , 960, 480",
        "SCHIP_LEGACY, 0, 10, 640, 320",
        "MEGACHIP, 0, , 768, 576",
        "MEGACHIP, 0, 2, 512, 384",
        "MEGACHIP, 0, 64, 4096, 3072"
    })
    void aNewWindowHasThePlatformsProportions(Platform platform, int rotation, Integer scale, int width, int height) {
        assertThat(GameSize.of(platform, rotation, scale)).isEqualTo(new GameSize(width, height));
    }
}

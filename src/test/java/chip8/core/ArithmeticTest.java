package chip8.core;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
    @ParameterizedTest
    @CsvSource({"1, 2", "15, 2", "1, 15", "3, 3", "15, 15"})
    void everyOperationAgreesWithPlainArithmeticOnAllOperands(int x, int y) {
        for (Platform platform : List.of(Platform.CHIP8, Platform.VIP, Platform.SCHIP)) {
            Cpu cpu = new Cpu(platform);
            Draft draft = new Draft(cpu, Programs.boot(cpu, ""));
            for (int operation : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 0xE}) {
                for (int pair = 0; pair <= 0xFFFF; pair++) {
                    Arrays.fill(draft.v, 0x55);
                    draft.v[x] = pair / 256;
                    draft.v[y] = pair % 256;
                    int[] expected = expected(draft.v.clone(), operation, x, y, platform);
                    draft.execute(0x8000 | x << 8 | y << 4 | operation);
                    if (!Arrays.equals(draft.v, expected)) {
                        assertThat(draft.v)
                                .as("operation %X on %04X, %s", operation, pair, platform)
                                .isEqualTo(expected);
                    }
                }
            }
        }
    }

    private static int[] expected(int[] v, int operation, int x, int y, Platform platform) {
        int a = v[x];
        int b = v[y];
        int shifted = platform == Platform.SCHIP ? a : b;
        v[x] = Math.floorMod(
                switch (operation) {
                    case 0 -> b;
                    case 1 -> a | b;
                    case 2 -> a & b;
                    case 3 -> a ^ b;
                    case 4 -> a + b;
                    case 5 -> a - b;
                    case 6 -> shifted / 2;
                    case 7 -> b - a;
                    default -> shifted * 2;
                },
                256);
        v[15] = switch (operation) {
            case 0 -> v[15];
            case 1, 2, 3 -> platform == Platform.VIP ? 0 : v[15];
            case 4 -> a + b > 255 ? 1 : 0;
            case 5 -> a >= b ? 1 : 0;
            case 6 -> shifted % 2;
            case 7 -> b >= a ? 1 : 0;
            default -> shifted / 128;
        };
        return v;
    }
}

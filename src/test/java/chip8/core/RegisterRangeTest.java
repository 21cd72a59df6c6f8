package chip8.core;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What 5XY2 and 5XY3 compute. */
class RegisterRangeTest {
    private final Cpu cpu = new Cpu(Platform.XOCHIP);

    /** VN holds 0xA0 + N, and the 16 bytes from I hold 0xB0 upwards. */
    private State machine(int index) {
        Draft draft = new Draft(cpu, Programs.boot(cpu, ""));
        draft.i = index;
        for (int n = 0; n < 16; n++) {
            draft.v[n] = 0xA0 + n;
            draft.ram.write((index + n) % 0x10000, 0xB0 + n);
        }
        return draft.freeze();
    }

    private State after(State before, String word) {
        return cpu.execute(before, cpu.decode(Integer.parseInt(word, 16)));
    }

    @ParameterizedTest
    @CsvSource({
        "5132, 0x400, A1 A2 A3",
        "5312, 0x400, A3 A2 A1",
        "5772, 0x400, A7",
        "50F2, 0x400, A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF",
        "5F02, 0x400, AF AE AD AC AB AA A9 A8 A7 A6 A5 A4 A3 A2 A1 A0",
        "5142, 0xFFFE, A1 A2 A3 A4"
    })
    void savingStoresFromVxToVyAndLeavesTheRest(String word, int index, String stored) {
        State before = machine(index);
        byte[] expected = before.memory().toArray();
        byte[] bytes = Programs.hex(stored);
        for (int n = 0; n < bytes.length; n++) {
            expected[(index + n) % expected.length] = bytes[n];
        }
        State after = after(before, word);
        assertThat(after.memory().toArray()).isEqualTo(expected);
        assertThat(after.v()).isEqualTo(before.v());
        assertThat(after.i()).isEqualTo(index);
    }

    @ParameterizedTest
    @CsvSource({
        "5133, 0x400, A0 B0 B1 B2 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF",
        "5313, 0x400, A0 B2 B1 B0 A4 A5 A6 A7 A8 A9 AA AB AC AD AE AF",
        "5773, 0x400, A0 A1 A2 A3 A4 A5 A6 B0 A8 A9 AA AB AC AD AE AF",
        "50F3, 0x400, B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BC BD BE BF",
        "5F03, 0x400, BF BE BD BC BB BA B9 B8 B7 B6 B5 B4 B3 B2 B1 B0",
        "5143, 0xFFFE, A0 B0 B1 B2 B3 A5 A6 A7 A8 A9 AA AB AC AD AE AF"
    })
    void loadingFillsFromVxToVyAndLeavesTheRest(String word, int index, String registers) {
        State before = machine(index);
        State after = after(before, word);
        assertThat(after.v().toArray())
                .containsExactly(Stream.of(registers.split(" "))
                        .mapToInt(HexFormat::fromHexDigits)
                        .toArray());
        assertThat(after.memory()).isEqualTo(before.memory());
        assertThat(after.i()).isEqualTo(index);
    }
}

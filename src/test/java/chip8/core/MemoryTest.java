package chip8.core;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final int MEGA = Platform.MEGACHIP.memorySize();

    @ParameterizedTest
    @ValueSource(ints = {0x1000, 0x10000, 0x1000000})
    void itActsAsAnArrayAndEarlierStatesStayAsTheyWere(int size) {
        Random random = new Random(size);
        byte[] expected = new byte[size];
        Memory empty = Memory.zeros(size);
        Ram ram = new Ram(empty);
        for (int count = 0; count < 2000; count++) {
            int address = random.nextInt(8) * 0x8000 + random.nextInt(600) - 300;
            expected[address & (size - 1)] = (byte) count;
            ram.write(address, count);
            assertThat(count % 7 == 0 ? ram.freeze().get(address) : ram.read(address))
                    .isEqualTo(count & 0xFF);
        }
        Memory written = ram.freeze();
        ram.write(-1, ~ram.read(-1));
        ram.load(empty);
        assertThat(ram.word(-1)).isZero();
        assertThat(Arrays.mismatch(written.toArray(), expected)).isEqualTo(-1);
        assertThat(Arrays.mismatch(empty.toArray(), new byte[size])).isEqualTo(-1);
        assertThat(written).isEqualTo(Memory.of(expected)).hasSameHashCodeAs(Memory.of(expected));
        Memory rebuilt = empty;
        for (Map.Entry<Integer, byte[]> run : written.changesFrom(empty).entrySet()) {
            rebuilt = rebuilt.with(run.getKey(), run.getValue());
        }
        assertThat(rebuilt).isEqualTo(written);
    }

    @Test
    void aWriteTo16MegabytesCostsAPageAndTwoSmallTables() {
        Memory before = Memory.zeros(MEGA);
        Ram ram = new Ram(before);
        ram.write(0xABCDEF, 1);
        assertThat(ram.freeze().bytesNotSharedWith(before)).isBetween(Memory.PAGE, 2500);
    }

    @Test
    void aSkipPassesAllOfA24BitAddress() {
        assertThat(Programs.run(Platform.MEGACHIP, "01AB CDEF 3000 0112 FFFF 120A", 1))
                .extracting(State::i, State::pc)
                .containsExactly(0xABCDEF, 0x20A);
    }
}

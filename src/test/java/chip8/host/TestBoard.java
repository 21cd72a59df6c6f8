package chip8.host;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.host.cdp1802.Pins;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plain memory with recognisable ports, and a notation for cases: {@code A=12 [0300]=34}. */
public final class TestBoard implements Pins {
    public final int[] memory = new int[0x10000];
    public final int[] registers = new int[24];
    private final List<String> names;
    public int flags;
    public int writes;

    public TestBoard(String registerNames) {
        names = List.of(registerNames.split(" "));
    }

    public TestBoard set(String assignments) {
        for (String assignment :
                assignments.isBlank() ? new String[0] : assignments.strip().split(" +")) {
            String[] sides = assignment.split("=");
            if (sides[0].startsWith("[")) {
                byte[] bytes = Programs.hex(sides[1]);
                IntStream.range(0, bytes.length)
                        .forEach(at -> memory[Integer.parseInt(sides[0].substring(1, 5), 16) + at] = bytes[at] & 0xFF);
            } else {
                registers[names.indexOf(sides[0])] = Integer.parseInt(sides[1], 16);
            }
        }
        return this;
    }

    public void assertEquals(TestBoard expected, String what) {
        assertThat(registers).as("registers %s after %s", names, what).isEqualTo(expected.registers);
        assertThat(Arrays.mismatch(memory, expected.memory))
                .as("first wrong address after %s", what)
                .isEqualTo(-1);
    }

    @Override
    public int read(int address) {
        return memory[address];
    }

    @Override
    public void write(int address, int value) {
        memory[address] = value;
        writes++;
    }

    @Override
    public int input(int port) {
        return 0x11 * port;
    }

    @Override
    public void output(int port, int value) {
        memory[0xFF00 + port] = value;
    }

    @Override
    public boolean flag(int line) {
        return (flags >> line & 1) != 0;
    }
}

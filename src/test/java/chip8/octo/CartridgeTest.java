package chip8.octo;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.io.UnusableException;
import chip8.rom.format.ProgramFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CartridgeTest {
    @Test
    void aPayloadThatOverflowsTheCodeTableIsReadWhole() throws IOException {
        String program =
                new Random(1).ints(9000, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());
        assertThat(Cartridge.read(Cartridges.holding("{\"program\":\"" + program + "\",\"options\":{\"tickrate\":7}}")))
                .hasValueSatisfying(cartridge -> {
                    assertThat(cartridge.program()).isEqualTo(program);
                    assertThat(cartridge.options()).isEqualTo(Map.of("tickrate", "7"));
                });
    }

    @Test
    void aMutatedCartridgeGivesItsProgramOrADiagnostic() throws IOException {
        byte[] whole = Cartridges.holding("{\"program\":\": main v0 := 1 loop again\",\"options\":{\"tickrate\":7}}");
        Random random = new Random(1);
        int intact = 0;
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] gif = whole.clone();
            gif[6 + random.nextInt(gif.length - 6)] = (byte) random.nextInt();
            byte[] cut = Arrays.copyOf(gif, random.nextBoolean() ? gif.length : 6 + random.nextInt(gif.length));
            try {
                assertThat(ProgramFiles.parse("cart.gif", cut, false).rom()).isEqualTo(Programs.hex("6001 1202"));
                intact++;
            } catch (UnusableException | AssemblyException diagnostic) {
                assertThat(diagnostic.getMessage()).startsWith("cart.gif");
                refused++;
            }
        }
        assertThat(List.of(intact, refused)).as("both outcomes occur").doesNotContain(0);
    }
}

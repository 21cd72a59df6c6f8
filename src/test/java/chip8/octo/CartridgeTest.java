package chip8.octo;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.io.UnusableException;
import chip8.rom.format.ProgramFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CartridgeTest {
    @Test
    void aPayloadThatOverflowsTheCodeTableIsReadWhole() throws IOException {
        String program =
                new Random(1).ints(9000, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());
        assertThat(Cartridge.read(Cartridges.holding("{\"program\":\"" + program + "\",\"options\":{\"tickrate\":7}}")))
                .contains(new Cartridge(program, Map.of("tickrate", "7")));
    }

    @Property(seed = "1", tries = 300)
    void aMutatedCartridgeGivesAProgramOrADiagnostic(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] gif = Cartridges.holding("{\"program\":\": main v0 := 1 loop again\",\"options\":{\"tickrate\":7}}");
        gif[6 + random.nextInt(gif.length - 6)] = (byte) random.nextInt();
        byte[] cut = Arrays.copyOf(gif, random.nextBoolean() ? gif.length : 6 + random.nextInt(gif.length));
        try {
            assertThat(ProgramFiles.parse("cart.gif", cut, false).size()).isPositive();
        } catch (UnusableException | AssemblyException diagnostic) {
            assertThat(diagnostic.getMessage()).startsWith("cart.gif");
        }
    }
}

package chip8.octo;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.analysis.ControlFlow;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.spec.Encoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DisassemblerTest {
    private static final byte[] ROM = Programs.hex("2206 3001 1200 A20C D011 00EE 81 A20B");

    @Test
    void octoSyntaxNamesTargetsAndDrawsSprites() {
        assertThat(listing(Arrays.copyOf(ROM, 13), Disassembler.Syntax.OCTO)).isEqualTo("""
                : main
                \troutine-206
                \tif v0 != 0x01 then
                \t\tjump main

                : routine-206
                \ti := sprite-20C
                \tsprite v0 v1 1
                \treturn

                : sprite-20C
                \t0b10000001  # #......#
                """);
    }

    @Test
    void classicSyntaxHasAddressesAndOpcodes() {
        assertThat(listing(ROM, Disassembler.Syntax.CLASSIC))
                .containsPattern("0x0206  A20C +LD I, 0x20C +; sprite-20C");
    }

    @Test
    void whatOctoCannotSayIsBytesWithAComment() {
        assertThat(listing(Platform.CHIP8E, Programs.hex("5122 57AD BB04")))
                .contains("0x51 0x22  # LD [I+], V1-V2", "0x57 0xAD  # SE V7, VA", "0xBB 0x04  # JB");
        assertThat(listing(Platform.MEGACHIP, Programs.hex("0100 0206 1204 FF")))
                .contains("0x01 0x00 0x02 0x06  # LDHI I, 0x206 (data-206)");
    }

    @ParameterizedTest
    @EnumSource(Platform.class)
    void everyRowAssemblesAgainOnEveryPlatform(Platform platform) {
        for (Op op : Op.values()) {
            List<Encoding> encodings = new ArrayList<>(List.of(op.row().encoding()));
            op.row().variants().forEach(variant -> encodings.add(variant.encoding()));
            for (Encoding encoding : encodings) {
                int word = encoding.opcode() | (0x1357 & encoding.operandMask());
                byte[] rom = Programs.hex("3000 %04X 0204 00E0".formatted(word));
                assertThat(AssemblerTest.assemble(listing(platform, rom)).rom())
                        .as("%04X", word)
                        .isEqualTo(rom);
            }
        }
    }

    private static String listing(byte[] rom, Disassembler.Syntax syntax) {
        return Disassembler.disassemble(ControlFlow.onAnyPlatform(rom, 0x200, 0x200), syntax);
    }

    private static String listing(Platform platform, byte[] rom) {
        return Disassembler.disassemble(
                ControlFlow.on(platform, rom, platform.start(), platform.start()), Disassembler.Syntax.OCTO);
    }

    @Property(seed = "1", tries = 500)
    void anyBytesAssembleAgain(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] rom = new byte[1 + random.nextInt(random.nextInt(10) == 0 ? 6000 : 256)];
        random.nextBytes(rom);
        // Most addresses are bent into the ROM, so that labels fall inside and between instructions.
        for (int at = 0; at + 1 < rom.length; at += 2) {
            int kind = random.nextInt(8);
            rom[at] = kind < 5 ? Programs.hex("12 22 A2 B2 F0")[kind] : rom[at];
            rom[at + 1] = kind == 4 ? 0 : rom[at + 1];
        }
        assertThat(AssemblerTest.assemble(listing(rom, Disassembler.Syntax.OCTO))
                        .rom())
                .isEqualTo(rom);
    }
}

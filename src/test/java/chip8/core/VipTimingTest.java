package chip8.core;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.spec.Cost;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.host.Hosts;
import chip8.jit.Recompiler;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VipTimingTest {
    private static final Cpu VIP = new Cpu(
                    Platform.VIP, Platform.VIP.quirks(), Platform.VIP.speed(), Hosts.of(Platform.VIP, new byte[0]))
            .with(Timing.VIP);

    /** Each counts the passes of a loop, in VE and VD, until the delay timer runs out. */
    @ParameterizedTest
    @CsvSource({
        "D000 6CF0 FC15 7D01 4D00 7E01 FC07 3C00 1206 1212, 260, 0x0454",
        "60FF F018 D000 6CF0 FC15 7D01 4D00 7E01 FC07 3C00 120A 1216, 260, 0x0451",
        "A400 60C7 D000 6CF0 FC15 F033 F033 F033 F033 7D01 4D00 7E01 FC07 3C00 120A 121E, 260, 0x00C6",
        "D000 6CF0 FC15 8011 8012 8013 8014 8015 8016 8017 801E 7D01 4D00 7E01 FC07 3C00 " + "1206 1222, 260, 0x0154",
        "D000 6CF0 FC15 00E0 7D01 4D00 7E01 FC07 3C00 1206 1214, 260, 0x007D",
        "A218 D000 6CF0 FC15 D011 7D01 4D00 7E01 FC07 3C00 1208 1216 FFFF FFFF FFFF FFFF "
                + "FFFF FFFF FFFF FFFF, 260, 0x00F0",
        "A21A 6007 D000 6CF0 FC15 D01F 7D01 4D00 7E01 FC07 3C00 120A 1218 FFFF FFFF FFFF "
                + "FFFF FFFF FFFF FFFF FFFF, 260, 0x0051",
        "6000 D000 6CF0 FC15 A400 FD33 A21E D018 7D01 4D00 7E01 FC07 3C00 1208 121C FFFF "
                + "FFFF FFFF FFFF FFFF FFFF FFFF FFFF, 260, 0x00B2",
        "603F D000 6CF0 FC15 A400 FD33 A220 8220 D013 7D01 4D00 7E01 FC07 3C00 1208 121E "
                + "FFFF FFFF FFFF FFFF FFFF FFFF FFFF FFFF, 260, 0x00C7",
        "6008 6100 A226 D01F 6C01 FC15 A400 FA33 F21E 7D01 4D00 7E01 FC07 3C00 1212 7A01 "
                + "3A00 1204 1224 FFFF FFFF FFFF FFFF FFFF FFFF FFFF FFFF, 1100, 0x01FF",
        "600C 6100 A226 D01F 6C01 FC15 A400 FA33 3201 7D01 4D00 7E01 FC07 3C00 1212 7A01 "
                + "3A00 1204 1224 FFFF FFFF FFFF FFFF FFFF FFFF FFFF FFFF, 1100, 0x01F6",
        "6038 6100 A226 D01F 6C01 FC15 A400 FA33 3201 7D01 4D00 7E01 FC07 3C00 1212 7A01 "
                + "3A00 1204 1224 FFFF FFFF FFFF FFFF FFFF FFFF FFFF FFFF, 1100, 0x02AC",
        "6008 611C A22A D01F 6C01 FC15 A400 FA33 F207 8221 F21E 7D01 4D00 7E01 FC07 3C00 "
                + "1216 7A01 3A00 1204 1228 FFFF FFFF FFFF FFFF FFFF FFFF FFFF FFFF, 1100, 0x0300",
        "6C02 FC15 7D01 FC07 3C00 1204 120C, 20, 0x000B",
    })
    void loopsRunAsOftenAsOnAVip(String program, int frames, int passes) {
        State end = Programs.run(VIP, Programs.boot(VIP, program), frames);
        assertThat(end.v().get(0xE) << 8 | end.v().get(0xD)).isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"B2FE, 22", "B2FF, 24", "F11E, 16", "F01E, 22", "3001, 14", "3000, 10", "F255, 60", "F033, 100"})
    void costsDependOnTheOperands(String word, int cycles) {
        Draft draft = new Draft(VIP, Programs.boot(VIP, word));
        draft.v[0] = 1;
        draft.i = 0x3FF;
        assertThat(VipBudget.act(draft, Interpreter.INSTANCE)).isEqualTo(cycles);
    }

    @Test
    void everyInstructionOfTheVipHasACost() {
        for (int word = 0; word < 0x10000; word++) {
            Op op = VIP.decode(word).op();
            if (op != Op.UNDEFINED && op != Op.AWAIT_KEY) {
                assertThat(op.row().cost()).as(op.name()).isNotEqualTo(Cost.NONE);
            }
        }
    }

    @Test
    void machineCodeSharesTheFrame() {
        // A pass is 40 + 3 * 2 for the call, 78 for the count and 80 for the jump; the 7 counts fit in 1514.
        State end = Programs.run(VIP, Programs.boot(VIP, "0206 7001 1200 E2E2 D4"), 1);
        assertThat(end.v().get(0)).isEqualTo(7);
        assertThat(end.clock().cycles()).isEqualTo(7 * 204 + 46 + 68 - 1514);
    }

    @Test
    void aSpriteAppearsOnlyAfterItsWait() {
        // Shifting 15 rows by 7 takes 2858 cycles, and so ends in the second frame.
        State waiting = Programs.run(VIP, Programs.boot(VIP, "6007 D01F 1204"), 2);
        assertThat(waiting.pc()).isEqualTo(0x202);
        assertThat(Programs.lit(waiting.screen())).isEmpty();
        assertThat(VIP.frame(waiting, 0).pc()).isEqualTo(0x204);
    }

    @Test
    void aFrameEndsTheSameHoweverItIsDivided() {
        State whole =
                Programs.boot(VIP, "C03F C207 F215 F218 D01F 0218 00E0 D005 F033 4200 F30A 1200 F8FF FF01 3A1A D4");
        Runner runner = new Runner(VIP, whole, new Recompiler());
        Random random = new Random(1);
        for (int frame = 0; frame < 400; frame++) {
            int keys = random.nextInt(2);
            State divided = whole;
            do {
                long before = divided.clock().ticks();
                divided = runner.advance(divided, keys, 1);
                assertThat(divided.clock().ticks()).isEqualTo(before + 1);
            } while (divided.clock().inFrame());
            whole = VIP.frame(whole, keys);
            assertThat(divided).isEqualTo(whole);
        }
    }

    @Test
    void aFontChangesGlyphsAndNotAddresses() {
        for (Platform platform : Platform.values()) {
            Cpu cpu = new Cpu(platform).with(Font.ETI_660).with(platform.speed());
            State end = Programs.run(cpu, Programs.boot(cpu, "6001 F029 1204"), 1);
            assertThat(end.i())
                    .isEqualTo(Programs.run(platform, "6001 F029 1204", 1).i());
            assertThat(end.memory().word(end.i())).as(platform.name()).isEqualTo(0x2020);
        }
    }
}

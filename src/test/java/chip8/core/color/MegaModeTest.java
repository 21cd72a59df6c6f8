package chip8.core.color;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.Status;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows of MegaChip's table that draw. */
class MegaModeTest {
    private static final int ORANGE = 0xC86432;
    private static final int BLUE = 0x50A0F0;

    /** Two colours at 0x300; at 0x308 the indices 1 1 1 1, at 0x30C 2 0 0 2, and at 0x310 a 3. */
    private static final String DATA = "FFC86432 0050A0F0 01010101 02000002 03";

    /** Mega mode, both colours, and I at a 2x2 sprite of the first. */
    static final String READY = "0011 A300 0202 0302 0402 A308 ";

    static State boot(String code) {
        byte[] program = Arrays.copyOf(Programs.hex(code + " 00FD"), 0x120);
        byte[] data = Programs.hex(DATA);
        System.arraycopy(data, 0, program, 0x100, data.length);
        return new Cpu(Platform.MEGACHIP).boot(program, Platform.PROGRAM_START, 1);
    }

    static State run(String code) {
        return Programs.run(new Cpu(Platform.MEGACHIP), boot(code), 5);
    }

    private static String lit(String code) {
        return Programs.lit(run(code).screen()).replace("=1", "");
    }

    @Test
    void megaModeHasItsOwnScreenWhichTheResolutionsLeaveAlone() {
        Screen screen = run(READY + "D000 00E0 00FF 00FE").screen();
        assertThat(screen).isEqualTo(run(READY + "D000 00E0").screen());
        assertThat(screen.width() + "x" + screen.height()).isEqualTo("256x192");
        assertThat(screen.hasColors()).isTrue();
        assertThat(screen.litPixels()).isEqualTo(4);
    }

    @Test
    void switchingClearsBothPagesAndKeepsTheRegisters() {
        assertThat(lit(READY + "D000 00E0 0011")).isEmpty();
        assertThat(lit(READY + "D000 0011 00E0")).isEmpty();
        assertThat(run("D005 0011 0010").screen()).isEqualTo(run("").screen());
        assertThat(run("00FF 0011 0010").screen().width()).isEqualTo(128);
        assertThat(run(READY + "0010").screen().hasColors()).isFalse();
        assertThat(run(READY + "0010 0011 D000 00E0").screen().rgb(0, 0)).isEqualTo(ORANGE);
    }

    @Test
    void clearingShowsTheHiddenPageAndEndsTheFrame() {
        assertThat(lit(READY + "D000")).isEmpty();
        assertThat(lit(READY + "D000 00E0")).isEqualTo("0,0 1,0 0,1 1,1");
        assertThat(lit(READY + "D000 00E0 00E0")).isEmpty();
        assertThat(new Cpu(Platform.MEGACHIP).frame(boot("0011 00E0"), 0).pc()).isEqualTo(0x204);
    }

    @Test
    void outsideMegaModeClearingAndScrollingActAtOnce() {
        State cleared = new Cpu(Platform.MEGACHIP).frame(boot("D005 00E0"), 0);
        assertThat(cleared.status()).isEqualTo(new Status.Exited());
        assertThat(cleared.screen().litPixels()).isZero();
        assertThat(lit("A308 6105 D011 00B2")).isEqualTo("7,3");
    }

    @Test
    void waitingForAKeyShowsTheHiddenPageAndKeepsIt() {
        Cpu cpu = new Cpu(Platform.MEGACHIP);
        State waiting = run(READY + "D000 F30A D330 00E0");
        assertThat(waiting.status()).isEqualTo(new Status.Waiting(3));
        assertThat(waiting.screen().litPixels()).isEqualTo(4);
        assertThat(cpu.frame(cpu.frame(waiting, 1 << 7), 0).screen().litPixels())
                .isEqualTo(8);
    }

    @Test
    void thePaletteBeginsWhiteAndBlackAndLoadsOnlySoManyColors() {
        assertThat(run("0011 0301 0401 A308 D000 00E0").screen().rgb(0, 0)).isEqualTo(0xFFFFFF);
        assertThat(lit("0011 A300 0201 0301 0401 A30C D000 00E0")).isEmpty();
        assertThat(run(READY + "D000 A304 0201 00E0").screen().rgb(0, 0)).isEqualTo(ORANGE);
    }

    @Test
    void indexZeroIsTransparentAndBlackIsNot() {
        Screen screen = run(READY + "D000 A30C D000 00E0").screen();
        assertThat(new int[] {screen.rgb(0, 0), screen.rgb(1, 0)}).containsExactly(BLUE, ORANGE);
        assertThat(lit(READY + "D000 A310 D000 00E0")).isEqualTo("1,0 0,1 1,1");
    }

    @Test
    void aSizeOfZeroMeans256() {
        assertThat(lit("0011 0300 0402 A209 D000 00E0")).contains("255,0 0,1 1,1 2,1");
        assertThat(lit("0011 0301 0400 A209 6101 D010 00E0")).startsWith("0,0");
    }

    @Test
    void spritesWrapAt256AndRowsPast191AreOutOfSight() {
        assertThat(lit(READY + "60FF D000 00E0")).isEqualTo("0,0 255,0");
        assertThat(lit(READY + "61BF D010 00E0")).isEqualTo("0,191 1,191");
    }

    @ParameterizedTest
    @CsvSource({
        "0800, 50A0F0",
        "0801, A97260",
        "0802, 8B8190",
        "0803, 6D90BF",
        "0804, FFFFFF",
        "0805, 3E3E2F",
        "0806, 50A0F0",
        "0580, 50A0F0"
    })
    void blending(String word, String rgb) {
        assertThat(run(READY + "D000 A30C" + word + "D000 00E0").screen().rgb(0, 0))
                .isEqualTo(Integer.parseInt(rgb, 16));
    }

    @ParameterizedTest
    @CsvSource({
        "6F01 D000 D000, 0",
        "0901 D000, 0",
        "0901 D000 D000, 1",
        "0901 D000 00E0 D000, 0",
        "0902 A30C D000 6101 D100, 0"
    })
    void onlyDrawingOverTheCollisionIndexSetsTheFlag(String code, int flag) {
        assertThat(run(READY + code).v().get(0xF)).isEqualTo(flag);
    }

    @ParameterizedTest
    @CsvSource({"00B3, '8,5'", "00C3, '8,11'", "00FB, '12,8'", "00FC, '4,8'", "00B9 00C9, ''", "00FC 00FC 00FC 00FB, ''"
    })
    void scrollingMovesOnlyTheHiddenPage(String scroll, String pixels) {
        String dot = READY + "0301 0401 6008 D000 ";
        assertThat(lit(dot + scroll + "00E0")).isEqualTo(pixels);
        assertThat(lit(dot + "00E0" + scroll)).isEqualTo("8,8");
    }

    @Test
    void glyphsAreWhiteAndClippedAndFlip() {
        assertThat(lit(READY + "F029 61FE 62BE D125 00E0")).isEqualTo("254,190 255,190 254,191");
        assertThat(run(READY + "F029 D005 00E0").screen().rgb(0, 0)).isEqualTo(0xFFFFFF);
        assertThat(lit(READY + "F029 D005 D005 00E0")).isEmpty();
        assertThat(run(READY + "F029 D005 D005").v().get(0xF)).isEqualTo(1);
        assertThat(run(READY + "09FE F029 D005 A308 D000").v().get(0xF)).isEqualTo(1);
    }
}

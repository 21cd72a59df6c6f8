package chip8.host;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.color.ColorLayer;
import chip8.core.color.ColorLayers;
import chip8.core.spec.Feature;
import java.util.List;
import org.junit.jupiter.api.Test;

class Eti660Test {
    private static final Cpu ETI = cpu(Platform.ETI_660);

    private static Cpu cpu(Platform platform) {
        return new Cpu(platform, platform.quirks(), platform.speed(), Hosts.of(platform, new byte[0]));
    }

    private static State run(Cpu cpu, String words) {
        return Programs.run(cpu, cpu.boot(Programs.hex(words), cpu.platform().start(), 0), 3);
    }

    @Test
    void itsOwnWordsDoNothingSetThePitchAndExit() {
        State end = run(ETI, "00FF 6329 F300 0000");
        assertThat(end.status()).isEqualTo(new Status.Exited());
        assertThat(end.sound().pitch()).isEqualTo(0x29);
        assertThat(end.screen().hires()).isFalse();
    }

    @Test
    void spritesAreClippedAtRow48OrWrapThere() {
        String words = "612F A608 D012 0000 8080";
        assertThat(run(ETI, words).screen().litPixels()).isEqualTo(1);
        State wrapped = run(ETI.with(ETI.quirks().with(QuirkValue.WRAP_ON)), words);
        assertThat(List.of(wrapped.screen().pixel(0, 47), wrapped.screen().pixel(0, 0)))
                .containsOnly(1);
    }

    @Test
    void rowsCountTo64AndThoseBelowTheScreenCollide() {
        State below = run(ETI, "6130 A608 D013 0000 808080");
        assertThat(below.screen().litPixels()).isZero();
        assertThat(below.v().get(0xF)).isEqualTo(3);
        assertThat(run(ETI, "6150 A608 D011 0000 80").screen().pixel(0, 16)).isEqualTo(1);
    }

    @Test
    void aDisplayThatIsOffShowsBlackAndKeepsWhatIsDrawn() {
        State off = run(ETI, "00FC A608 D011 0000 80");
        assertThat(off.screen().rgb(0, 0)).isZero();
        assertThat(off.screen().pixel(0, 0)).isEqualTo(1);
        assertThat(run(ETI, "00FC A60A D011 00F8 0000 80").screen())
                .isEqualTo(run(ETI, "A606 D011 0000 80").screen());
    }

    @Test
    void aDisplayThatIsOffCanBeSaved() {
        ColorLayer off = requireNonNull(run(ETI, "00FC 0000").screen().colors());
        assertThat(ColorLayers.read(Feature.ETI660, off.toBytes())).isEqualTo(off);
    }

    @Test
    void aKeyIsTakenAsItGoesDownButNotIfItWasDownAlready() {
        State waiting = ETI.frame(ETI.boot(Programs.hex("F10A 0000"), 0x600, 0), 1 << 3);
        assertThat(ETI.frame(waiting, 1 << 3).status()).isInstanceOf(Status.Waiting.class);
        assertThat(ETI.frame(waiting, 0).status()).isInstanceOf(Status.Waiting.class);
        assertThat(ETI.frame(waiting, 1 << 3 | 1 << 7).v().get(1)).isEqualTo(7);
    }

    @Test
    void aRoutineFindsTheVariablesAndTheDisplay() {
        // Writes 01 to V5 at 0475, and to the display's last byte at 05FF.
        State end = run(ETI, "0604 0000 96BF F875AF F8015F F805BF F8FFAF F8015F D4");
        assertThat(end.status()).isEqualTo(new Status.Exited());
        assertThat(end.v().get(5)).isEqualTo(1);
        assertThat(end.screen().pixel(63, 47)).isEqualTo(1);
    }

    @Test
    void aCallIntoTheInterpreterIsAFault() {
        assertThat(run(ETI, "03F0").status()).isEqualTo(new Status.Fault(Status.Cause.FIRMWARE_NEEDED, 0x3F0));
        assertThat(run(cpu(Platform.CHIP8X), "0280").status())
                .isEqualTo(new Status.Fault(Status.Cause.FIRMWARE_NEEDED, 0x280));
    }

    @Test
    void theVipsInterpreterIsRefusedWhereAnotherRan() {
        for (Platform platform : List.of(Platform.ETI_660, Platform.CHIP8X, Platform.CHIP8E)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Hosts.of(platform, new byte[512]))
                    .withMessage(platform + " takes no firmware");
        }
    }
}

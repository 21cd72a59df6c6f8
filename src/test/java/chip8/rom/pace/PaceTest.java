package chip8.rom.pace;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Timing;
import chip8.rom.Choices;
import chip8.rom.GameSetting;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
    private static final String FILLER = "6100".repeat(32);

    /** Draws and tests a key, for ever. */
    private static final String OLD_GAME = FILLER + "A050 D015 E19E 1200 1200";

    /** Counts V2 down from 100, three instructions at a time, from 0x202. */
    private static final String WORK = "6264 72FF 3200 1204 A050 D015";

    private static final String TIMED = "F315" + WORK + "F407 3400 120E 6301 1200";
    private static final String SLEEPING = "6301" + WORK + "F315 F407 3400 1210 1200";

    private static Program rom(String hex) {
        return new Program("game.ch8", HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    private static Setup decide(String hex, Choices flags, Choices saved) {
        return SettingSources.of(rom(hex))
                .withFlags(ReasonedChoices.of(flags, "a flag"))
                .withSaved(saved)
                .resolve();
    }

    private static boolean waitsForDisplay(Setup setup) {
        return setup.quirks().valueOf(Quirk.DISPLAY_WAIT) == QuirkValue.DISPLAY_WAIT_ON;
    }

    @Test
    void aGameThatKeepsTimeGetsEnoughToFinishItsFrame() {
        Setup setup = SettingSources.of(rom(TIMED)).resolve();
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(1000));
        assertThat(setup.reason(GameSetting.SPEED)).contains("waits on the delay timer");
    }

    @Test
    void aGameThatSleepsAfterItsWorkKeepsTheDefault() {
        assertThat(SettingSources.of(rom(SLEEPING)).resolve().speed()).isEqualTo(Platform.CHIP8.speed());
    }

    @Test
    void aGameOfTheVipsTimeWaitsForTheDisplay() {
        Setup setup = SettingSources.of(rom(OLD_GAME)).resolve();
        assertThat(Era.of(setup)).isEqualTo(Era.VIP);
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(15));
        assertThat(waitsForDisplay(setup)).isTrue();
    }

    @Test
    void aGameOfTheVipsTimeGetsItsTimingUntilTheUserChoosesAPace() {
        assertThat(decide(OLD_GAME, Choices.NONE, Choices.NONE).timing()).isEqualTo(Timing.VIP);
        for (Choices chosen : List.of(
                Choices.NONE.withSpeed(Speed.perFrame(15)),
                Choices.NONE.withPlatform(Platform.VIP),
                Choices.NONE.withQuirk(QuirkValue.DISPLAY_WAIT_OFF))) {
            assertThat(decide(OLD_GAME, chosen, Choices.NONE).timing()).isEqualTo(Timing.INSTRUCTIONS);
            assertThat(decide(OLD_GAME, Choices.NONE, chosen).timing()).isEqualTo(Timing.INSTRUCTIONS);
        }
    }

    @Test
    void theVipsTimingAndItsReasonDoNotFollowAGameToAnotherPlatform() {
        Setup setup = decide(OLD_GAME, Choices.NONE.withPlatform(Platform.SCHIP), Choices.NONE.withTiming(Timing.VIP));
        assertThat(setup.timing()).isEqualTo(Timing.INSTRUCTIONS);
        assertThat(setup.reason(GameSetting.TIMING)).isEqualTo("the default for schip");
    }

    @ParameterizedTest
    @CsvSource({"6F05 EF9E, OCTO", "A200 A200 A200 A200 A200, OCTO", "00FF, UNKNOWN"})
    void laterHabitsRuleOutTheVipsTime(String habit, Era era) {
        Setup setup = SettingSources.of(rom("6000" + habit + OLD_GAME)).resolve();
        assertThat(Era.of(setup)).isEqualTo(era);
        assertThat(waitsForDisplay(setup)).isFalse();
    }

    @Test
    void aTinyProgramKeepsTheDefault() {
        Setup setup = SettingSources.of(rom("A050 D015 E19E 1200 1200")).resolve();
        assertThat(setup.speed()).isEqualTo(Platform.CHIP8.speed());
        assertThat(waitsForDisplay(setup)).isFalse();
    }

    @Test
    void aPlotterRunsFast() {
        Setup setup =
                SettingSources.of(rom(FILLER + "6F01 8F25 3F00 6100 D011 1248")).resolve();
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(1000));
    }

    @Test
    void aFlagForThePlatformOrTheSpeedIsTakenAsItIs() {
        Choices platform = Choices.NONE.withPlatform(Platform.CHIP8);
        assertThat(decide(TIMED, platform, Choices.NONE).speed()).isEqualTo(Platform.CHIP8.speed());
        assertThat(waitsForDisplay(decide(OLD_GAME, Choices.NONE.withSpeed(Speed.perFrame(20)), Choices.NONE)))
                .isFalse();
    }

    @Test
    void aSavedSpeedKeepsTheDisplayWait() {
        Setup setup = decide(OLD_GAME, Choices.NONE, Choices.NONE.withSpeed(Speed.perFrame(20)));
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(20));
        assertThat(waitsForDisplay(setup)).isTrue();
    }

    @Test
    void aGameForTheHp48IsNotSlowedDownToTheVipsPace() {
        Setup setup = SettingSources.of(rom("6203 8206" + OLD_GAME)).resolve();
        assertThat(Era.of(setup)).isEqualTo(Era.HP48);
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(30));
        assertThat(waitsForDisplay(setup)).isFalse();
    }
}

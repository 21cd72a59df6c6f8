package chip8.gameboy;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.spec.Keypads;
import chip8.gameboy.hardware.Button;
import chip8.gameboy.hardware.GameBoy;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the cartridge does around the game. */
class RuntimeTest {
    private static final Cpu CHIP8 = new Cpu(Platform.CHIP8);
    private static final Cpu SCHIP = new Cpu(Platform.SCHIP);
    private static final int BOOT_FRAMES = 8;

    private static Handheld started(Cpu cpu, String program) {
        return new Handheld(cpu, program).play(BOOT_FRAMES);
    }

    @Test
    void theHeaderHasTheTitleAndBothChecksums() {
        byte[] rom = RuntimeImage.of(
                new PortedGame("Café au lait for two [1978]", CHIP8, Programs.boot(CHIP8, "1200"), false, Map.of()));
        assertThat(rom).hasSize(0x8000);
        assertThat(new String(rom, 0x134, 16, US_ASCII)).isEqualTo("CAFE AU LAIT FO\0");
        assertThat(Arrays.copyOfRange(rom, 0x147, 0x14A)).containsExactly(3, 0, 2);
        assertThat((IntStream.rangeClosed(0x134, 0x14D).map(at -> rom[at]).sum() + 25) & 0xFF)
                .isZero();
        assertThat(IntStream.range(0, rom.length)
                                .filter(at -> at / 2 != 0x14E / 2)
                                .map(at -> rom[at] & 0xFF)
                                .sum()
                        & 0xFFFF)
                .isEqualTo(ByteBuffer.wrap(rom).getChar(0x14E));
    }

    @Test
    void theTitleIsAboveThePictureAndTheControlsBelow() {
        Handheld handheld = started(CHIP8, "1200");
        assertThat(handheld.text(2)).isEqualTo("TEST");
        assertThat(handheld.text(14)).isEqualTo("←7 →9 ↑0 ↓8 Ⓐ6 ⒷF");
    }

    @Test
    void aTitleOfManyDifferentCharactersFindsRoom() {
        PortedGame game = new PortedGame(
                "JQXZGHV123456789BF.,+!?'/&-0WYKMND", CHIP8, Programs.boot(CHIP8, "1200"), false, Handheld.KEYS);
        assertThat(new Handheld(game, new byte[GameBoy.BATTERY_RAM_SIZE])
                        .play(BOOT_FRAMES)
                        .text(1))
                .isEqualTo("JQXZGHV123456789BF");
    }

    @Test
    void theKeypadReachesAllSixteenKeys() {
        Handheld handheld = started(CHIP8, "F00A 1200").tap(Button.SELECT);
        assertThat(handheld.text(15)).isEqualTo("4 5 6 D");
        List<Integer> pressed = new ArrayList<>();
        for (int place = 1; place <= 16; place++) {
            pressed.add(handheld.tap(Button.A, Button.RIGHT).v(0));
            if (place % 4 == 0) {
                handheld.tap(Button.DOWN);
            }
        }
        assertThat(pressed).isEqualTo(Keypads.LAYOUT);
        assertThat(handheld.tap(Button.UP, Button.LEFT, Button.LEFT, Button.A).v(0))
                .isEqualTo(0xB);
        assertThat(handheld.tap(Button.SELECT, Button.LEFT).v(0)).isEqualTo(7);
    }

    @Test
    void startPausesTheGameItsTimersAndItsSound() {
        Handheld handheld = started(CHIP8, "60C8 F015 F018 F107 1206");
        assertThat(handheld.gameBoy.sound().isAudible()).isTrue();
        assertThat(handheld.gameBoy.sound().buzzerHertz()).isBetween(438.0, 442.0);
        int timer = handheld.tap(Button.START).read("DelayTimer");
        assertThat(handheld.play(30).read("DelayTimer")).isEqualTo(timer);
        assertThat(handheld.text(14)).isEqualTo("PAUSED");
        assertThat(handheld.gameBoy.sound().isAudible()).isFalse();
        assertThat(timer - handheld.tap(Button.START).read("DelayTimer")).isBetween(5, 7);
        assertThat(handheld.gameBoy.sound().isAudible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "00FD, THE END",
        "FFFF, UNKNOWN OPCODE",
        "0300, NEEDS MACHINE CODE",
        "2202, STACK OVERFLOW",
        "00EE, STACK UNDERFLOW"
    })
    void theEndIsExplainedAndStartPlaysAgain(String ending, String message) {
        Handheld handheld = started(SCHIP, "F00A" + ending).tap(Button.A);
        assertThat(handheld.text(14)).isEqualTo(message);
        assertThat(handheld.v(0)).isEqualTo(6);
        assertThat(handheld.tap(Button.START).play(BOOT_FRAMES).text(14)).startsWith("←7");
        assertThat(handheld.v(0)).isZero();
    }

    @Test
    void flagsOutlastThePowerAndEachPowerOnHasOtherRandomNumbers() {
        byte[] battery = new byte[GameBoy.BATTERY_RAM_SIZE];
        Arrays.fill(battery, (byte) 0xFF);
        PortedGame game = Handheld.game(SCHIP, Programs.boot(SCHIP, "F085 7001 F075 C1FF 1208"));
        Handheld first = new Handheld(game, battery).play(BOOT_FRAMES);
        Handheld second = new Handheld(game, battery).play(BOOT_FRAMES);
        assertThat(List.of(first.v(0), second.v(0))).containsExactly(1, 2);
        assertThat(second.v(1)).isNotEqualTo(first.v(1));
        assertThat(second.read("SavedFlags"))
                .as("what closed battery RAM reads as")
                .isEqualTo(0xFF);
        PortedGame seeded = new PortedGame("", SCHIP, game.first(), true, Map.of());
        assertThat(new Handheld(seeded, battery).play(BOOT_FRAMES).v(1)).isEqualTo(first.v(1));
    }

    @Test
    void batteryRamOfVersionOneOpens() {
        byte[] battery = Arrays.copyOf(Programs.hex("43483801 2A07"), GameBoy.BATTERY_RAM_SIZE);
        Handheld handheld =
                new Handheld(Handheld.game(SCHIP, Programs.boot(SCHIP, "F185 1202")), battery).play(BOOT_FRAMES);
        assertThat(handheld.bytes("V0", 2)).containsExactly(42, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1206", "D010 1206", "00FB 1206"})
    void timersCountRealFramesHoweverMuchTheGameAsksFor(String work) {
        Handheld handheld = started(SCHIP.with(Speed.perFrame(1000)), "00FF 60FF F015" + work)
                .play(10);
        int before = handheld.read("DelayTimer");
        assertThat(before - handheld.play(120).read("DelayTimer")).isBetween(118, 122);
        assertThat(handheld.gameBoy.lostWrites()).isZero();
    }

    @Test
    void theTrialTellsAGameThatKeepsUpFromOneThatCannot() {
        String movesASprite = "A200 D015 7001 7101 D015 8200 8214 3200 6300 1202";
        assertThat(share(SCHIP, movesASprite)).isEqualTo(1);
        assertThat(share(SCHIP.with(Speed.perFrame(1000)), movesASprite)).isBetween(0.03, 0.3);
        assertThat(share(SCHIP.with(Speed.perFrame(1000)), "F00A 1200")).isBetween(0.3, 0.5);
    }

    private static double share(Cpu cpu, String program) {
        return SpeedTrial.shareReached(Handheld.game(cpu, Programs.boot(cpu, program)));
    }
}

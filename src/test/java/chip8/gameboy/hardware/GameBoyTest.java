package chip8.gameboy.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.build.sm83.Sm83Assembler;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameBoyTest {
    /** Instructions are separated by {@code |}, and end in an endless loop. Every interrupt adds 1 to the byte at C000. */
    private static byte[] cartridge(String code) {
        String source =
                "org $40 | rept 5 | ld hl,$C000 | inc [hl] | reti | ds 3 | endr | org $100 | jp Main | org $150 | Main: "
                        + code + " | Done: jr Done";
        byte[] rom = Sm83Assembler.assemble("test", name -> source.replace('|', '\n'))
                .rom();
        Header.write(rom, "TEST");
        return rom;
    }

    private static String set(int address, int value) {
        return " ld a," + value + " | ld [" + address + "],a |";
    }

    private static GameBoy run(String code, int frames) {
        GameBoy gameBoy = new GameBoy(cartridge(code));
        IntStream.range(0, frames).forEach(frame -> gameBoy.frame(0));
        return gameBoy;
    }

    @Test
    void theBackgroundScrollsRoundThroughItsPalette() {
        String tile =
                set(Lcd.LCDC, 0) + set(0x8010, 0xA0) + set(0x8011, 0x60) + set(0x9800, 1) + set(Lcd.BGP, 0b00011011);
        GameBoy gameBoy = run(tile + set(Lcd.SCX, 254) + set(Lcd.SCY, 251) + set(Lcd.LCDC, 0x91), 2);
        assertThat(gameBoy.row(5)).startsWith("3321033");
        assertThat(gameBoy.row(4)).isEqualTo("3".repeat(160));
    }

    @Test
    void theOtherMapAndTheSignedTiles() {
        assertThat(run(set(Lcd.LCDC, 0) + set(0x8FF0, 0x80) + set(0x9C00, 0xFF) + set(Lcd.LCDC, 0x89), 2)
                        .row(0))
                .startsWith("30");
    }

    @Test
    void videoMemoryIsLockedWhileALineIsDrawn() {
        GameBoy gameBoy = run("ldh a,[$FF41] | cpl | and 3 | jr nz,Main |" + set(0x8000, 0xFF), 2);
        assertThat(gameBoy.lostWrites()).isEqualTo(1);
        assertThat(gameBoy.row(0)).doesNotContain("3");
    }

    /** A frame begins with the vertical blank, so the tenth of those is still to be served. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0, 9", "2, 0x40, 0, 10", "4, 0, 5, 171", "4, 0, 6, 42", "4, 0, 7, 10", "4, 0, 4, 2", "4, 0, 1, 0"
    })
    void interruptsInTenFrames(int enabled, int stat, int timerControl, int count) {
        GameBoy gameBoy = run(set(Lcd.STAT, stat) + set(Timer.TAC, timerControl) + set(0xFFFF, enabled) + "ei", 10);
        assertThat(gameBoy.peek(0xC000)).isEqualTo(count);
    }

    @Test
    void theJoypadHasTwoRows() {
        GameBoy gameBoy = run("", 0);
        gameBoy.frame(Button.UP.bit() | Button.START.bit());
        gameBoy.poke(Joypad.JOYP, 0x20);
        assertThat(gameBoy.peek(Joypad.JOYP)).isEqualTo(0xEB);
        gameBoy.poke(Joypad.JOYP, 0x10);
        assertThat(gameBoy.peek(Joypad.JOYP)).isEqualTo(0xD7);
    }

    @Test
    void theLinkPortKeepsText() {
        String send = set(LinkPort.SC, 0x81) + "halt |";
        assertThat(run(set(0xFFFF, 8) + "ei |" + set(LinkPort.SB, 'O') + send + set(LinkPort.SB, 'K') + send, 1)
                        .serial())
                .isEqualTo("OK");
    }

    @ParameterizedTest
    @CsvSource({"0xF0, 0x87, true", "0xF1, 0x87, false", "0xF0, 0xC7, false"})
    void aToneEndsByItsEnvelopeOrItsLength(int envelope, int control, boolean lasts) {
        String tone = set(SquareChannel.NR22, envelope) + set(SquareChannel.NR24, control);
        assertThat(run(tone, 10).sound().isAudible()).isTrue();
        assertThat(run(tone, 10).sound().buzzerHertz()).isEqualTo(512);
        assertThat(run(tone, 20).sound().isAudible()).isEqualTo(lasts);
    }

    @Test
    void whatIsNotThereIsNamed() {
        assertThat(run(set(0xFF23, 0x80) + set(Lcd.LCDC, 0xB3), 1).lacks())
                .containsExactly("more sound channels", "sprites", "the window layer");
    }

    @Test
    void anUnusedOpcodeIsAFault() {
        assertThat(run("db $DD", 1).fault())
                .contains("the Game Boy's CPU stopped at 0x0150, on the unused opcode 0xDD");
    }

    @ParameterizedTest
    @CsvSource({"0x143, 0xC0, Color", "0x147, 0x13, type 0x13", "0x148, 1, more than 32 KB"})
    void aHeaderThatAsksForMoreIsAnObstacle(int address, int value, String reason) {
        byte[] rom = cartridge("");
        assertThat(Header.obstacle(rom)).isEmpty();
        rom[address] = (byte) value;
        assertThat(Header.obstacle(rom).orElseThrow()).contains(reason);
        assertThat(Header.isValid(rom)).isFalse();
    }
}

package chip8.rom.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.rom.Decision;
import chip8.rom.Program;
import chip8.rom.decide.SettingSources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedRomTest {
    private static final String WALKS = "00FF A300 F065 F065 F065 120A";
    private static final String BIG_SPRITE_FROM_OCTO = "A300 D010 FF07 3F00 1204 120A";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                WALKS + "| platforms: [superchip] | index | x+1",
                WALKS + "| platforms: [superchip] | shift-vx | on",
                WALKS + "| quirkyPlatforms: {superchip: {memoryLeaveIUnchanged: true}} | index | unchanged",
                "810E 820E 830E 1206 | platforms: [originalChip8] | shift-vx | on",
                "810E 820E 830E 1206 | platforms: [originalChip8] | index | x+1",
                "6108 8106 1204 | platforms: [originalChip8] | shift-vx | off",
                BIG_SPRITE_FROM_OCTO + "| platforms: [originalChip8] | platform | schip",
                BIG_SPRITE_FROM_OCTO + "| platforms: [originalChip8, superchip] | platform | vip",
                "A300 D010 1204 | platforms: [originalChip8] | platform | vip",
                "1200 | platforms: [originalChip8], quirkyPlatforms: {superchip: {shift: false}} | platform | schip",
                "1200 | platforms: [originalChip8], quirkyPlatforms: {megachip8: {shift: true}} | platform | megachip",
                "1200 | platforms: [originalChip8], quirkyPlatforms: {unheardOf: {shift: true}} | platform | vip",
                "1300 | platforms: [chip8x] | start | 0x0300",
                "1200 | platforms: [originalChip8] | timing | vip",
                "1200 | platforms: [originalChip8], tickrate: 15 | timing | instructions",
                "1200 | quirkyPlatforms: {originalChip8: {vblank: false}} | timing | instructions",
                "1200 | platforms: [modernChip8], fontStyle: vip | font | vip",
                "1300 | platforms: [chip8x], fontStyle: fish | font | octo",
                "1200 | platforms: [originalChip8], screenRotation: 90.0 | rotation | 90 degrees"
            })
    void theEntryAndTheCodeDecideTogether(String words, String entry, String setting, String value) {
        Program program = new Program("game.ch8", Programs.hex(words));
        String json = "[{roms: {'" + program.sha1() + "': {" + entry + "}}}]";
        Database database = Database.parse("test", json.getBytes(UTF_8));
        assertThat(Decision.of(SettingSources.of(program).withDatabase(database).resolve()))
                .filteredOn(decision -> decision.setting().toString().equals(setting))
                .map(Decision::value)
                .containsExactly(value);
    }
}

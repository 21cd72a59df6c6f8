package chip8.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a check's run shows, and which line it blames. A bar stands for a line break. */
class CheckBlameTest extends Shell {
    private List<String> alarms(Path program) {
        return chip8("check", program, "--json --frames 120").json().getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> !finding.get("severity").getAsString().equals("note"))
                .map(finding -> finding.get("severity").getAsString() + " "
                        + finding.get("kind").getAsString() + " " + finding.get("line"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            error code-overwritten 2 @ : d 0 0 : f v1 := 1 ; : main i := d | bcd v0 | f loop again
            warning code-overwritten 2 @ : d 0 0 : f v1 := 1 ; : main f i := d | bcd v0 | loop again
            error code-overwritten 2 @ : d 0 0 : f v1 := 1 ; : main v1 := 2 i := d i += v1 | save v0 | f loop again
            error code-overwritten 2 @ : main i := n | save v1 | :next n v2 := 0 v3 := 1 loop again
            error code-overwritten 2 @ : main v0 := 0xFF v1 := 0xFF i := n | save v1 | : n v2 := 0 loop again
            warning sprite-overwritten 2 @ : d 0 0 : cup 0x81 0xFF : main i := d | bcd v5 | i := cup sprite v1 v1 2 loop again
            error stack-overflow 2 @ : help ; : lose help | jump main | : main loop help lose again
            warning stack-overflow 2 @ : lose v1 += 1 | jump main | : main loop if v1 < 2 then lose again
            error stack-overflow 2 @ : step | v1 += 1 | : main loop step again
            error stack-overflow 2 @ : help ; : main help | main
            warning stack-overflow 2 @ : lose v1 += 1 | main | ; : main loop if v1 == 0 then lose again
            error stack-underflow 2 @ : f v1 += 1 ; : main f | jump f
            error stack-underflow 2 @ : main f | v1 := 1 | : f v1 += 1 ;
            error runs-into-data 2 @ : f ; : main i := art sprite v0 v0 2 | f | : art 0xFF 0xFF
            error runs-into-data 2 @ : f | v1 += 1 | : n 0 0 : main v0 := 0xFF v1 := 0xFE i := n save v1 f loop again
            error jump-table 2 @ : a ; : t jump a jump a : f | jump0 t | : main v0 := 1 f loop again
            warning jump-table 2 @ : a ; : t jump a jump a : b ; : f | jump0 t | : main v0 := 4 f loop again
            error jump-table 2 @ : a ; : t jump a jump a : b 0xFF 0xFF : f | jump0 t | : main v0 := 4 f loop again
            """)
    void oneCauseGivesOneFindingOnItsLine(String expected, String text) throws IOException {
        assertThat(alarms(source(text.replace('|', '\n')))).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ": x 0 : y 7 : main loop v0 += 1 i := x save v1 i := y load v0 again",
                ": top 0 : bottom 0 : main v1 := 9 i := top save v1 i := bottom sprite v0 v0 1 loop again",
                ": main loop v0 += 1 i := count save v0 :next count v1 := 0 again",
                ": main v0 := 0x72 v1 := 1 i := patch save v1 : patch v2 := 0 loop again",
                ": main v0 := 0x72 v1 := 1 i := patch save v1 : patch 0 0 loop again",
                ": setup v1 := 1 v2 := 2 ; : main setup i := setup bcd v1 loop again",
                ": twice once : once v1 += 1 ; : main loop twice once again",
                ": tail v1 += 1 ; : inner jump tail : outer inner jump tail : main loop outer again",
                ": down v1 -= 1 if v1 != 0 then down ; : main loop v1 := 5 down again",
                ": a ; : t jump a jump a v1 := 1 ; : f jump0 t : main v0 := 4 f loop again",
                ": a v1 := 1 ; : b v1 := 2 ; : f jump0 a : main v0 := 4 f loop again"
            })
    void anIdiomRaisesNoAlarm(String text) throws IOException {
        assertThat(alarms(source(text))).isEmpty();
    }

    @Test
    void aCrashInABareRomIsBlamedOnTheWriteThatCausedIt(@TempDir Path folder) throws IOException {
        Path rom = Files.write(folder.resolve("game.ch8"), HexFormat.of().parseHex("A204F0331204"));
        assertThat(chip8("check", rom).out())
                .contains("error at 0x0202", "[code-overwritten]")
                .doesNotContain("runs-into-data");
    }
}

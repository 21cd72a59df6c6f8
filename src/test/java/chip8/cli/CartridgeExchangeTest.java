package chip8.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.io.SafeFiles;
import chip8.octo.Cartridge;
import chip8.octo.Cartridges;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cartridges on their way to and from Octo, C-Octo and earlier releases. */
class CartridgeExchangeTest extends Shell {
    private static final String FOREIGN_OPTIONS = """
            {"tickrate":7,"buzzColor":"#123456","quietColor":"gray","vfOrderQuirks":true,"maxSize":3216,
             "touchInputMode":"swipe","fontStyle":"fish","audioVolume":0.25,"later":{"list":[1,null,"é"]},"unset":null}""";

    private Path cartridge(String program, String options) throws IOException {
        return file("in.gif", Cartridges.holding("{\"options\":" + options + ",\"program\":\"" + program + "\"}"));
    }

    private byte[] export(Path game, String flags) throws IOException {
        Path out = folder.resolve("out.gif");
        assertThat(chip8("export", game, "-o", out, "--to cartridge " + flags).status())
                .isZero();
        return Files.readAllBytes(out);
    }

    private static JsonObject optionsOf(byte[] gif) {
        return Cartridge.read(gif).orElseThrow().storedOptions();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "René", "予定😀", "bell\7", "a\u2028"})
    void eachReaderGetsTheWholeProgram(String comment) throws IOException {
        String program = ": main # " + comment + "\nv0 := 1 loop again";
        byte[] gif = export(source(program), "");
        byte[] json = Cartridges.payloadOf(gif);
        String readByCOcto = new String(json, UTF_8).split("\"fontStyle\"")[0];
        assertThat(readByCOcto)
                .startsWith("{\"program\":\": main # ")
                .contains("\\nv0 := 1 loop again\",\"options\":{")
                .doesNotContain("\\u");
        JsonObject readByOcto =
                JsonParser.parseString(new String(json, ISO_8859_1)).getAsJsonObject();
        assertThat(readByOcto.get("program").getAsString()).isEqualTo(program);
        assertThat(Cartridge.read(gif).orElseThrow().program()).isEqualTo(program);
    }

    @Test
    void exportingAgainKeepsEveryOptionAndThoseThatCOctoLacksComeAfterItsLast() throws IOException {
        JsonObject options = optionsOf(export(cartridge(": main loop again", FOREIGN_OPTIONS), ""));
        assertThat(options.asMap())
                .containsAllEntriesOf(JsonParser.parseString(FOREIGN_OPTIONS)
                        .getAsJsonObject()
                        .asMap());
        List<String> names = List.copyOf(options.keySet());
        assertThat(names.subList(names.indexOf("fontStyle") + 1, names.size()))
                .containsExactly(
                        "chip8Platform", "chip8Quirks", "chip8Timing", "chip8Roles", "audioVolume", "later", "unset");
    }

    @Test
    void flagsBeatTheOptionsThatAreKept() throws IOException {
        Path old = cartridge(": main loop again", "{\"chip8Hz\":\"700\",\"maxSize\":3216,\"fontStyle\":\"fish\"}");
        JsonObject options = optionsOf(export(old, "--ipf 9 --platform xochip --font vip"));
        assertThat(options.has("chip8Hz")).isFalse();
        assertThat(options.get("tickrate").getAsInt()).isEqualTo(9);
        assertThat(options.get("maxSize").getAsInt()).isEqualTo(65024);
        assertThat(options.get("fontStyle").getAsString()).isEqualTo("vip");
    }

    @Test
    void aCartridgeOfAnEarlierReleaseOpensWhole() throws IOException {
        Path old = file("old.gif", SafeFiles.resource("/released-cartridge.gif"));
        assertThat(chip8("disasm", old).out()).startsWith("# René, 予定\n");
        JsonObject info = chip8("info", old, "--json").json();
        assertThat(info.get("platform").getAsString()).isEqualTo("schip-1.0");
        assertThat(info.get("sha1").getAsString()).isEqualTo("16424a76ab4c72c42ae6e1bdce8b6fe3346c5a0a");
        assertThat(optionsOf(export(old, ""))).isEqualTo(optionsOf(Files.readAllBytes(old)));
    }

    @Test
    void disasmGivesTheSourceEvenIfItHasAnError() throws IOException {
        Path mine = folder.resolve("mine.8o");
        assertThat(chip8("disasm", cartridge(": main oops # é", "{}"), "-o", mine)
                        .status())
                .isZero();
        assertThat(Files.readString(mine)).isEqualTo(": main oops # é");
    }

    @Test
    void theClassicListingIsOfTheProgramInside() throws IOException {
        assertThat(chip8("disasm", cartridge(": main loop again", "{}"), "--syntax classic")
                        .out())
                .containsPattern("200 +1200");
    }

    @Test
    void anOrdinaryGifIsNotListedAsARom() throws IOException {
        assertRefused(chip8("disasm", file("picture.gif", Cartridges.holding(""))), 2, "not an Octo cartridge");
    }
}

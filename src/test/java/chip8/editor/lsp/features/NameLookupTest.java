package chip8.editor.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameLookupTest {
    private static final String MAIN = """
            :const SPEED 2
            :alias x v1
            :macro push step { x += step x += SPEED }
            :macro hide SPEED { v0 := SPEED }
            : main
            \t:assert "😀" { SPEED } push 1 draw # SPEED
            :include "lib.8o"
            """.replace("\n", "\r\n");
    private static final String LIB = ": draw v0 := SPEED ;\n:unless SPEED\nv2 := SPEED\n:end\n";

    @TempDir
    Path folder;

    private Sample sample() throws IOException {
        Files.writeString(folder.resolve("lib.8o"), LIB);
        return Sample.of(folder, MAIN);
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    @Test
    void findsADefinitionInAnotherFileAndFromAMacrosBody() throws IOException {
        Sample sample = sample();
        assertThat(NameLookup.definition(sample.build(), sample.uri(), sample.at("draw")))
                .containsExactly(new Location(folder.resolve("lib.8o").toUri().toString(), range(0, 2, 6)));
        assertThat(NameLookup.definition(sample.build(), sample.uri(), sample.at("x += step")))
                .containsExactly(new Location(sample.uri(), range(1, 7, 8)));
    }

    @Test
    void referencesLeaveOutCommentsAndParameters() throws IOException {
        Sample sample = sample();
        assertThat(NameLookup.references(sample.build(), sample.uri(), sample.at("SPEED"), false))
                .extracting(Location::getRange)
                .containsExactly(range(2, 34, 39), range(5, 16, 21), range(0, 13, 18));
    }

    @Test
    void renameReachesConditionsAndTheLinesThatTheyLeaveOut() throws IOException {
        Sample sample = sample();
        Map<String, List<TextEdit>> edits = NameLookup.rename(sample.build(), sample.uri(), sample.at("SPEED"), "pace")
                .getChanges();
        assertThat(edits.get(sample.uri()))
                .extracting(TextEdit::getRange)
                .containsExactly(range(0, 7, 12), range(2, 34, 39), range(5, 16, 21));
        assertThat(edits.get(folder.resolve("lib.8o").toUri().toString()))
                .extracting(TextEdit::getRange)
                .containsExactly(range(0, 13, 18), range(1, 8, 13), range(2, 6, 11));
    }

    @ParameterizedTest
    @CsvSource({
        "loop,language",
        "HERE,language",
        "vA,register",
        "0x10,number",
        "a b,one word",
        "'',one word",
        "draw,already defined",
        "step,parameter",
        "sin,would change"
    })
    void renameRefusesANameThatCannotWork(String wanted, String reason) throws IOException {
        Sample sample = sample();
        assertThatThrownBy(() -> NameLookup.rename(sample.build(), sample.uri(), sample.at("SPEED"), wanted))
                .isInstanceOf(ResponseErrorException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"main,cannot be renamed", "v1,only a label"})
    void someWordsCannotBeRenamed(String word, String reason) throws IOException {
        Sample sample = sample();
        assertThatThrownBy(() -> NameLookup.prepareRename(sample.build(), sample.uri(), sample.at(word)))
                .hasMessageContaining(reason);
    }

    @Test
    void theOutlineHasTheNamesOfOneFile() throws IOException {
        Sample sample = sample();
        assertThat(Outline.of(sample.build(), sample.uri()))
                .extracting(symbol -> symbol.getName() + " " + symbol.getDetail())
                .containsExactly("SPEED = 2 (0x02)", "x = v1", "push step", "hide SPEED", "main at 0x0200");
    }
}

package chip8.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.octo.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceLinesTest {
    private static final List<String> FILES = List.of("game/main.8o", "game/a/ship.8o", "game/b/ship.8o");

    /** Each file is given as its lines, with a space between them. */
    private static SourceLines project(String... texts) {
        List<Source.Part> parts = IntStream.range(0, texts.length)
                .mapToObj(file ->
                        new Source.Part(new Source.Origin(FILES.get(file), 1), texts[file].replace(" ", "\n"), false))
                .toList();
        return new SourceLines(new Source(FILES.subList(0, texts.length), parts));
    }

    @Test
    void aFileGoesByTheEndOfItsPath() {
        SourceLines lines = project("a b", "c d", "e f");
        assertThat(lines.find("", 2)).isEqualTo(2);
        assertThat(lines.find("b/ship.8o", 1)).isEqualTo(5);
        assertThat(lines.describe(4)).isEqualTo(Path.of("a", "ship.8o") + ":2");
        assertThat(project("a b", "c d").find("ship.8o", 2)).isEqualTo(4);
        assertThatThrownBy(() -> lines.find("ship.8o", 1)).hasMessageContaining("may be any of");
    }

    @Test
    void aLineIsFollowedWithinItsOwnFile() {
        SourceLines before = project("a", "x y z");
        SourceLines after = project("a x y z", "new x y z");
        assertThat(after.source().origin(before.follow(3, after))).isEqualTo(new Source.Origin(FILES.get(1), 3));
        assertThatThrownBy(() -> before.follow(3, project("a x y z"))).hasMessageContaining("no longer in the program");
    }
}

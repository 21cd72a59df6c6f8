package chip8.octo.project;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.octo.Source;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentErrorsTest {
    private static void assemble(String text) {
        new Preprocessor(ProjectFiles.DISK, Set.of()).assemble(new Source("game.8o", text));
    }

    @ParameterizedTest
    @CsvSource({
        ":const x 3, v0 := x",
        ":alias x v1, x := 1",
        ":alias x v1, sprite x v0 1",
        ":macro x { clear }, x",
        ": x 1, :calc y { x }"
    })
    void aMovedDefinitionIsNamedAsTheCause(String definition, String use) {
        assertThatThrownBy(() -> assemble(":segment data\n" + definition + "\n:segment code\n: main\n" + use))
                .hasMessageStartingWith("game.8o:5:")
                .hasMessageContaining("'x' is needed here, but ':segment data' moves its definition (game.8o:2:");
    }

    @Test
    void aLateDefinitionInTheSameSegmentIsNot() {
        assertThatThrownBy(() -> assemble(": main ;\n:segment data\n:byte x\n:const x 1"))
                .hasMessageContaining("'x' is not defined above this line");
    }
}

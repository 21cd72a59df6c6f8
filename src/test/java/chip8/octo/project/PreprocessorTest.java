package chip8.octo.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.UnusableException;
import chip8.octo.Assembly;
import chip8.octo.AssemblyException;
import chip8.octo.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PreprocessorTest {
    private final Map<String, String> texts = new HashMap<>();

    private Assembly build(String main, String... defines) {
        texts.put("main.8o", main);
        ProjectFiles files = (file, limit) -> {
            String text = texts.get(file.toString());
            if (text == null) {
                throw new UnusableException("no " + file);
            }
            return text.getBytes(UTF_8);
        };
        return new Preprocessor(files, Set.of(defines)).assemble(new Source("main.8o", main));
    }

    private void assertError(String main, String start) {
        assertThatThrownBy(() -> build(main))
                .isInstanceOf(AssemblyException.class)
                .hasMessageStartingWith(start);
    }

    @Test
    void dataFollowsAllCodeAndEachFileBeginsAsCode() {
        texts.put("a.8o", "3\n:segment data\n4");
        assertThat(build(": main 1\n:segment data\n2\n:include \"a.8o\"\n5\n:segment code\n6")
                        .rom())
                .containsExactly(1, 3, 6, 2, 4, 5);
    }

    @Test
    void conditionsNestAndFollowConstants() {
        String main =
                ": main\n:if A # why\n:const B 0\n:unless B\n1\n:else\n2\n:end\n:else\n:const C 5\n:end\n:if C\n3\n:end";
        assertThat(build(main, "A", "B").rom()).containsExactly(1);
        assertThat(build(main).rom()).containsExactly(3);
    }

    @Test
    void aFilesConditionsAreDecidedBeforeItsIncludes() {
        texts.put("a.8o", ":const INNER 1\n:if LATER\n1\n:end");
        texts.put("b.8o", ":if INNER\n2\n:end");
        assertThat(build(": main\n:include \"a.8o\"\n:include \"b.8o\"\n:const LATER 1\n:if INNER\n3\n:end")
                        .rom())
                .containsExactly(1, 2);
    }

    @Test
    void linesKnowTheirFiles() {
        texts.put("a.8o", ":if NO\n1\n:end\nclear");
        texts.put("b.bin", "0123456789");
        Assembly assembly = build(": main\n:include \"a.8o\"\n:include \"b.bin\"");
        Source source = assembly.source();
        assertThat(source.files()).containsExactly("main.8o", "a.8o", "b.bin");
        assertThat(source.origin(assembly.lineOf(0x200))).isEqualTo(new Source.Origin("a.8o", 4));
        assertThat(source.origin(assembly.lineOf(0x20B))).isEqualTo(new Source.Origin("main.8o", 3));
        assertThat(source.lineOf("a.8o", 4)).isEqualTo(assembly.lineOf(0x200));
        assertThat(source.lineOf("a.8o", 2)).isZero();
    }

    @Test
    void plainOctoKeepsItsMeaning() {
        assertThat(build(":macro :if X { X }\n: main\n:if 7").rom()).containsExactly(7);
    }

    @Test
    void errorsNameTheirPlace() {
        texts.put("a.8o", "\n  v0 := 999");
        texts.put("b.8o", ":include \"./main.8o\"");
        assertError(": main\n:include \"a.8o\"", "a.8o:2:9: ");
        assertError(": main\n :include \"gone.8o\"", "main.8o:2:11: no gone.8o");
        assertError(
                ":include \"b.8o\"", "b.8o:1:10: the includes form a cycle: main.8o includes b.8o includes main.8o");
        assertError(":include a.8o", "main.8o:1:1: ':include' needs the name");
        assertError("\n:if A", "main.8o:2:1: this ':if' has no ':end'");
        assertError(":end", "main.8o:1:1: this ':end' has no ':if'");
        assertError(":if A\n:else\n:else", "main.8o:3:1: the ':if' of line 1 already");
        assertError(":if A clear\n:end", "main.8o:1:7: this is too much");
        assertError(":segment text", "main.8o:1:10: a segment is");
    }

    @Test
    void limitsAreStated() {
        for (int level = 0; level < 40; level++) {
            texts.put(level + ".8o", ":include \"" + (level + 1) + ".8o\"");
        }
        texts.put("empty.8o", "");
        texts.put("large.8o", "#".repeat(3 << 20));
        assertError(":include \"0.8o\"", "31.8o:1:10: includes may be nested 32 deep");
        assertError(":include \"empty.8o\"\n".repeat(4097), "main.8o:4097:10: a project may have 4096");
        assertError(":include \"large.8o\"\n".repeat(2), "main.8o:2:10: the project is too large");
        assertError(":if A\n".repeat(65), "main.8o:65:1: conditions may be nested 64");
    }
}

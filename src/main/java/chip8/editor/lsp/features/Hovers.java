package chip8.editor.lsp.features;

import chip8.octo.Word;
import chip8.octo.assist.Explanation;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Explains the word under the pointer. */
public final class Hovers {
    private Hovers() {}

    public static @Nullable Hover at(Build build, String uri, Position position, boolean markdown) {
        Word word = Word.at(build.source(), build.offsetAt(uri, position)).orElse(null);
        if (word == null) {
            return null;
        }
        String text = Explanation.of(build.attempt(), word, markdown);
        return text.isEmpty()
                ? null
                : new Hover(
                        new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                        build.locate(word.start(), word.end()).getRange());
    }
}

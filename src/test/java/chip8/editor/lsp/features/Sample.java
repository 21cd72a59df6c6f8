package chip8.editor.lsp.features;

import java.nio.file.Path;
import org.eclipse.lsp4j.Position;

/** A main file that is open in an editor. */
record Sample(Build build, String uri, String text) {
    static Sample of(Path folder, String text) {
        String uri = folder.resolve("game.8o").toUri().toString();
        return new Sample(Build.of(uri, text), uri, text);
    }

    /** Where some text first stands. */
    Position at(String wanted) {
        String before = text.substring(0, text.indexOf(wanted));
        return new Position(
                (int) before.chars().filter(c -> c == '\n').count(), before.length() - before.lastIndexOf('\n') - 1);
    }
}

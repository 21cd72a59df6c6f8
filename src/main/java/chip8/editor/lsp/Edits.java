package chip8.editor.lsp;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** Applies an editor's changes. Columns count UTF-16 units, as Java does, and a line ends in LF, CRLF or CR. */
final class Edits {
    private Edits() {}

    static String apply(String before, List<TextDocumentContentChangeEvent> changes) {
        String text = before;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            if (range == null) {
                text = change.getText();
            } else {
                int start = offsetOf(text, range.getStart());
                int end = offsetOf(text, range.getEnd());
                text = text.substring(0, Math.min(start, end))
                        + change.getText()
                        + text.substring(Math.max(start, end));
            }
        }
        return text;
    }

    /** A position beyond its line, or beyond the text, is at the end of it. */
    private static int offsetOf(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine() && start < text.length(); line++) {
            int end = endOfLine(text, start);
            start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        return start + Math.min(Math.max(0, position.getCharacter()), endOfLine(text, start) - start);
    }

    private static int endOfLine(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}

package chip8.octo;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a program, with one kind of line ending and one kind of space. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        lineStarts = starts.build().toArray();
    }

    String text() {
        return text;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** Lines count from 1. */
    public String line(int number) {
        return text.substring(
                lineStarts[number - 1], number < lineStarts.length ? lineStarts[number] - 1 : text.length());
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The number of chars before this offset on its line. */
    int indentAt(int offset) {
        return offset - lineStarts[lineAt(offset) - 1];
    }

    /** As {@code file:line:column}. */
    String place(int offset) {
        return name + ":" + lineAt(offset) + ":" + (text.codePointCount(offset - indentAt(offset), offset) + 1);
    }

    /** The comment that the text begins with, if it is short enough to be a description. */
    public String openingComment() {
        return text.lines()
                .takeWhile(line -> line.startsWith("#"))
                .limit(20)
                .map(line -> line.replaceAll("^#++ ?|#++$", ""))
                .collect(Collectors.joining("\n"))
                .strip();
    }
}

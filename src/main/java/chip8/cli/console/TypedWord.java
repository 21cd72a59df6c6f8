package chip8.cli.console;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A word of a Windows command line, without its quotes. It is a pattern if it has a * or a ? outside them. */
record TypedWord(String text, boolean isPattern) {
    /** By the C runtime's rules: backslashes are special only before a quote, and "" inside quotes is a quote. */
    static List<TypedWord> split(String line) {
        List<TypedWord> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            at = isBlank(line.charAt(at)) ? at + 1 : readWord(line, at, words);
        }
        return words;
    }

    /** Adds the word that starts there, and returns where it ends. */
    private static int readWord(String line, int start, List<TypedWord> words) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        boolean pattern = false;
        int backslashes = 0;
        int at = start;
        while (at < line.length() && (quoted || !isBlank(line.charAt(at)))) {
            char c = line.charAt(at++);
            if (c != '"') {
                text.append(c);
                pattern |= !quoted && (c == '*' || c == '?');
            } else {
                text.setLength(text.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    text.append(c);
                } else if (quoted && line.startsWith("\"", at)) {
                    text.append(line.charAt(at++));
                } else {
                    quoted = !quoted;
                }
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        words.add(new TypedWord(text.toString(), pattern));
        return at;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    /** Every code page keeps these letters. */
    boolean isAscii() {
        return text.chars().allMatch(c -> c <= '~');
    }

    /** As java.exe does it: the files that a pattern matches, or else the word itself. */
    List<String> expand() {
        if (!isPattern) {
            return List.of(text);
        }
        File pattern = new File(text);
        String folder = pattern.getParent() == null ? "." : pattern.getParent();
        List<String> matches = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), pattern.getName())) {
            files.forEach(file -> matches.add(file.normalize().toString()));
        } catch (IOException | DirectoryIteratorException | IllegalArgumentException noSuchFiles) {
            return List.of(text);
        }
        return matches.isEmpty() ? List.of(text) : matches.stream().sorted().toList();
    }
}

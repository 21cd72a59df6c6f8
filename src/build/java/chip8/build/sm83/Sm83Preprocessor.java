package chip8.build.sm83;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Expands {@code include FILE}, {@code rept COUNT ... endr} and {@code macro NAME ... endm}. In a macro, {@code \1} is the first
 * argument, and {@code \@} a number that keeps the labels of each use apart.
 */
final class Sm83Preprocessor {
    private final UnaryOperator<String> files;
    private final Map<String, List<Line>> macros = new HashMap<>();
    private final List<Line> expanded = new ArrayList<>();
    private int macroUses;

    private Sm83Preprocessor(UnaryOperator<String> files) {
        this.files = files;
    }

    static List<Line> expand(String file, UnaryOperator<String> files) {
        Sm83Preprocessor preprocessor = new Sm83Preprocessor(files);
        preprocessor.include(file);
        return preprocessor.expanded;
    }

    private void include(String file) {
        List<Line> lines = new ArrayList<>();
        files.apply(file)
                .lines()
                .forEach(text -> lines.add(new Line(
                        file, lines.size() + 1, text.replaceFirst(";.*", "").strip())));
        add(lines);
    }

    private void add(List<Line> lines) {
        Iterator<Line> rest = lines.iterator();
        while (rest.hasNext()) {
            Line line = rest.next();
            switch (line.firstWord()) {
                case "" -> {}
                case "include" -> include(line.rest());
                case "macro" -> macros.put(line.rest().toLowerCase(Locale.ROOT), body(line, rest, "endm"));
                case "rept" ->
                    Collections.nCopies(Integer.parseInt(line.rest()), body(line, rest, "endr"))
                            .forEach(this::add);
                default -> addOrExpand(line);
            }
        }
    }

    private static List<Line> body(Line start, Iterator<Line> rest, String end) {
        List<Line> body = new ArrayList<>();
        while (rest.hasNext()) {
            Line line = rest.next();
            if (line.firstWord().equals(end)) {
                return body;
            }
            body.add(line);
        }
        throw start.error("this has no " + end);
    }

    private void addOrExpand(Line line) {
        List<Line> macro = macros.get(line.firstWord());
        if (macro == null) {
            expanded.add(line);
            return;
        }
        String number = Integer.toString(++macroUses);
        add(macro.stream()
                .map(inner -> inner.with(filledIn(inner.text(), line.arguments(), number)))
                .toList());
    }

    private static String filledIn(String text, List<String> arguments, String number) {
        String filled = text.replace("\\@", number);
        for (int index = 0; index < arguments.size(); index++) {
            filled = filled.replace("\\" + (index + 1), arguments.get(index));
        }
        return filled;
    }
}

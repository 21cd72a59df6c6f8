package chip8.octo;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Explains the names that are still undefined at the end. Any unknown word reads as a call, so many are slips. */
final class UndefinedNames {
    private static final List<String> BLOCK_WORDS = List.of("loop", "again", "else", "end");
    private static final Set<String> WITH_BODY = Set.of(":macro", ":stringmode");
    private static final Set<String> DEFINING = Set.of(":const", ":calc", ":alias", ":next");

    private final Source source;
    private final Symbols symbols;
    private final Macros macros;
    private final Mistakes mistakes;

    UndefinedNames(Source source, Symbols symbols, Macros macros, Mistakes mistakes) {
        this.source = source;
        this.symbols = symbols;
        this.macros = macros;
        this.mistakes = mistakes;
    }

    /** Takes the uses of one name, in order. */
    void report(List<Token> uses) {
        Token name = uses.get(0);
        uses.forEach(mistakes::excuseRestOfLine);
        String directive = name.text().startsWith(":") ? Spelling.nearest(name.text(), Symbols.KEYWORDS) : "";
        String label = name.text().replaceAll("^:|:$", "");
        if (WITH_BODY.contains(directive)) {
            mistakes.excuseAllAfter(name);
        } else if (DEFINING.contains(directive)) {
            uses.forEach(this::excuseNamesAfter);
        } else if (!Spelling.nearest(name.text(), BLOCK_WORDS).isEmpty()) {
            mistakes.excuseBlocks();
        }
        if (!name.is(label) && directive.isEmpty()) {
            mistakes.excuseName(label);
            mistakes.add(Mistake.unknown(
                    name,
                    name + " is never defined",
                    () -> "; a label is a colon, a space and a name" + labelHint(label)));
        } else if (symbols.constants.containsKey(name.text()) || macros.has(name)) {
            mistakes.add(Mistake.unknown(
                    name, name + " is used before its definition", () -> ", which only a label may be"));
        } else {
            mistakes.add(Mistake.unknown(name, name + " is never defined", () -> hint(name)));
        }
    }

    /** An editor writes what is proposed, so a name that would be cut short is not. */
    private static String labelHint(String label) {
        return Token.shortened(label).equals(label) ? ": did you mean ': " + label + "'?" : "";
    }

    /** The name that a misspelt directive would have defined, and the braces of its value. */
    private void excuseNamesAfter(Token directive) {
        String rest =
                source.text().substring(directive.end(), Math.min(source.text().length(), directive.end() + 200));
        rest.lines().limit(1).flatMap(line -> Stream.of(line.split("\\s+"))).forEach(mistakes::excuseName);
    }

    private String hint(Token name) {
        List<String> names = symbols.valueNames();
        Stream.of(symbols.aliases.keySet(), macros.names(), Symbols.KEYWORDS).forEach(names::addAll);
        return Spelling.hint(name.text(), names);
    }
}

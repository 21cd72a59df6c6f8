package chip8.octo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Where a source defines and uses its names, for editors. */
public final class NameIndex {
    /** What a name stands for. A string mode counts as a macro. */
    public enum Kind {
        LABEL,
        CONSTANT,
        ALIAS,
        MACRO
    }

    /**
     * A name, from the offset {@code start} in the source to just before {@code end}.
     *
     * @param definedAt the start of the last definition of the name up to here, or else of its first
     */
    public record Occurrence(String name, Kind kind, int start, int end, int definedAt) {
        public boolean isDefinition() {
            return start == definedAt;
        }
    }

    /** The definition of a macro, in which its parameters hide other names. */
    private record Scope(int end, Set<String> parameters) {}

    private final Source source;
    private final Map<String, NavigableMap<Integer, Kind>> definitions = new HashMap<>();
    private final NavigableMap<Integer, Scope> scopes = new TreeMap<>();

    NameIndex(Source source) {
        this.source = source;
    }

    void define(Token name, Kind kind) {
        definitions.computeIfAbsent(name.text(), unused -> new TreeMap<>()).put(name.start(), kind);
    }

    void hide(List<String> parameters, Token macro, Token close) {
        if (macro.call() == null) {
            scopes.put(macro.start(), new Scope(close.end(), Set.copyOf(parameters)));
        }
    }

    /** In the order of the source, with those in unused macros and in statements that have errors. */
    public List<Occurrence> occurrences() {
        List<Occurrence> found = new ArrayList<>();
        try {
            new Lexer(source, badEscape -> {}).forEachRemaining(token -> addIfName(token, found));
        } catch (Mistake unclosedString) {
            // The rest of the source is in that string.
        }
        return found;
    }

    private void addIfName(Token token, List<Occurrence> found) {
        NavigableMap<Integer, Kind> places = definitions.get(token.text());
        if (places != null && source.text().charAt(token.start()) != '"' && !isParameter(token)) {
            Map.Entry<Integer, Kind> before = places.floorEntry(token.start());
            Map.Entry<Integer, Kind> definition = before != null ? before : places.firstEntry();
            found.add(new Occurrence(
                    token.text(), definition.getValue(), token.start(), token.end(), definition.getKey()));
        }
    }

    private boolean isParameter(Token token) {
        Map.Entry<Integer, Scope> scope = scopes.lowerEntry(token.start());
        return scope != null
                && token.start() < scope.getValue().end()
                && scope.getValue().parameters().contains(token.text());
    }
}

package chip8.octo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Macros and string modes: their definitions, and their expansion within limits. */
final class Macros {
    static final int MAX_DEPTH = 100_000;
    static final int MAX_TOKENS = 10_000_000;
    private static final int MAX_DEFINED = 250_000;
    private static final int TRACED_DEPTH = 64;
    private static final int TRACED_USES = 200_000;
    private static final int STRING_MODE_ARGUMENTS = 4;

    private record Macro(List<String> parameters, List<Token> body) {}

    private record Letter(int value, List<Token> body) {}

    private final Tokens tokens;
    private final NameIndex nameIndex;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Map<String, Map<Character, Letter>> modes = new HashMap<>();
    private final Map<String, Integer> calls = new HashMap<>();
    private long expanded;
    private int defined;
    private int nestedUses;

    Macros(Tokens tokens, NameIndex nameIndex) {
        this.nameIndex = nameIndex;
        this.tokens = tokens;
    }

    List<String> names() {
        return Stream.concat(macros.keySet().stream(), modes.keySet().stream()).toList();
    }

    int count() {
        return macros.size() + modes.size();
    }

    boolean has(Token name) {
        return macros.containsKey(name.text()) || modes.containsKey(name.text());
    }

    void defineMacro(Token name) {
        if (macros.containsKey(name.text())) {
            throw new Mistake(name, "the macro " + name + " is already defined");
        }
        List<String> parameters = new ArrayList<>();
        while (!tokens.nextIs("{")) {
            parameters.add(Symbols.requireFree(tokens.next("'{'")).text());
            countDefined();
        }
        macros.put(name.text(), new Macro(parameters, body()));
        nameIndex.hide(parameters, name, tokens.last());
    }

    void defineStringMode(Token name) {
        Token alphabet = tokens.text("an alphabet");
        List<Token> body = body();
        Map<Character, Letter> mode = modes.computeIfAbsent(name.text(), unused -> new HashMap<>());
        for (int index = 0; index < alphabet.text().length(); index++) {
            countDefined();
            char letter = alphabet.text().charAt(index);
            if (mode.put(letter, new Letter(index, body)) != null) {
                throw new Mistake(alphabet, "the string mode " + name + " already has the character '" + letter + "'");
            }
        }
    }

    private List<Token> body() {
        Token open = tokens.expect("{");
        List<Token> body = new ArrayList<>();
        for (int depth = 1; tokens.peek() != null; ) {
            Token token = tokens.next("'}'");
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (depth == 0) {
                return body;
            }
            body.add(token);
            countDefined();
        }
        throw Mistake.fatal(open, "this '{' is never closed");
    }

    private void countDefined() {
        if (++defined > MAX_DEFINED) {
            throw Mistake.fatal(tokens.last(), "the definitions of macros may hold " + MAX_DEFINED + " tokens in all");
        }
    }

    /** Expands a use of a macro or a string mode, or says that the name is neither. */
    boolean expand(Token name) {
        Macro macro = macros.get(name.text());
        Map<Character, Letter> mode = modes.get(name.text());
        if (macro != null) {
            expand(name, macro);
        } else if (mode != null) {
            expand(name, mode);
        }
        return macro != null || mode != null;
    }

    private void expand(Token name, Macro macro) {
        Map<String, Token> bindings = new HashMap<>();
        bindings.put("CALLS", name.withNumber(countCall(name, macro.body())));
        for (String parameter : macro.parameters()) {
            if (tokens.peek() == null) {
                throw new Mistake(
                        name, "the file ends before the argument '" + Token.shortened(parameter) + "' of " + name);
            }
            bindings.put(parameter, tokens.next(parameter));
        }
        tokens.insert(
                name,
                substitute(call(name), macro.body(), bindings),
                macro.parameters().size());
    }

    private void expand(Token name, Map<Character, Letter> mode) {
        Token string = tokens.text("a string");
        int firstCall = calls.getOrDefault(name.text(), 0);
        if (string.text().length() > MAX_DEPTH) {
            throw Mistake.fatal(string, "a string mode takes at most " + MAX_DEPTH + " characters at once");
        }
        for (int index = 0; index < string.text().length(); index++) {
            char character = string.text().charAt(index);
            Letter letter = mode.get(character);
            if (letter == null) {
                throw new Mistake(string, "the string mode " + name + " has no character '" + character + "'");
            }
            countCall(name, letter.body());
        }
        Token.Call call = call(name);
        tokens.insert(
                name,
                new Concatenation(string.text().length(), index -> {
                    char character = string.text().charAt(index);
                    Letter letter = requireNonNull(mode.get(character));
                    return substitute(
                            call,
                            letter.body(),
                            Map.of(
                                    "CALLS", name.withNumber(firstCall + index),
                                    "CHAR", string.withNumber(character),
                                    "INDEX", string.withNumber(index),
                                    "VALUE", string.withNumber(letter.value())));
                }),
                STRING_MODE_ARGUMENTS);
    }

    private int countCall(Token name, List<Token> body) {
        expanded += 1 + body.size();
        if (expanded > MAX_TOKENS) {
            throw Mistake.fatal(
                    name, "macros have expanded to more than " + MAX_TOKENS + " tokens; does " + name + " never stop?");
        }
        return calls.merge(name.text(), 1, Integer::sum) - 1;
    }

    private Token.Call call(Token name) {
        // A macro that is handed to itself can go on without end, and must not keep each of its uses in memory.
        Token use = name.inPlace().depth() < TRACED_DEPTH ? name.inPlace() : name.asWritten();
        int depth = use.depth() + 1;
        Token.Call outer = use.call();
        Token.Call outermost = outer == null ? null : requireNonNullElse(outer.outermost(), outer);
        // Each byte remembers the uses that led to it. When they grow too many, those in the middle are left out.
        boolean isTraced = outer == null || ++nestedUses <= TRACED_USES;
        Token.Call call = new Token.Call(isTraced ? use : use.within(outermost), depth, outermost);
        if (call.depth() > MAX_DEPTH) {
            throw Mistake.fatal(
                    name, "macros are nested more than " + MAX_DEPTH + " deep; does " + name + " never stop?");
        }
        return call;
    }

    private static Iterator<Token> substitute(Token.Call call, List<Token> body, Map<String, Token> bindings) {
        Iterator<Token> rest = body.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return rest.hasNext();
            }

            @Override
            public Token next() {
                Token token = rest.next();
                Token bound = bindings.get(token.text());
                return bound != null ? bound.replacing(token, call) : token.within(call);
            }
        };
    }
}

package chip8.octo;

import static java.util.Objects.requireNonNullElse;

import chip8.core.text.Hex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Reads what follows a keyword: registers, values of a given width, and labels that are yet to be defined. */
final class Operands {
    private static final int MAX_FORWARD = 100_000;

    /** Fills in an address once its label is defined. */
    private record Reference(Token name, int limit, IntConsumer patch) {}

    private final Tokens tokens;
    private final Symbols symbols;
    private final Mistakes mistakes;
    private final Map<String, List<Reference>> forward = new LinkedHashMap<>();
    private int forwardUses;

    Operands(Tokens tokens, Symbols symbols, Mistakes mistakes) {
        this.mistakes = mistakes;
        this.tokens = tokens;
        this.symbols = symbols;
    }

    boolean registerFollows() {
        return symbols.register(tokens.peek()) >= 0;
    }

    int register() {
        Token token = tokens.next("a register");
        if (symbols.register(token) < 0) {
            String message = "expected a register, but found " + token;
            boolean isKnown = symbols.value(token) != null || Symbols.KEYWORDS.contains(token.text());
            throw isKnown
                    ? new Mistake(token, message)
                    : Mistake.unknown(token, message, () -> Spelling.hint(token.text(), symbols.aliases.keySet()));
        }
        return symbols.register(token);
    }

    Token name() {
        Token name = tokens.text("a name");
        if (Symbols.KEYWORDS.contains(name.text())) {
            mistakes.excuseOtherUses(name);
        }
        return Symbols.requireFree(name);
    }

    double constant() {
        return known(tokens.next("a value"), "a value");
    }

    int upTo(int max) {
        return ranged(tokens.next("a number"), "a number", 0, max);
    }

    int octet() {
        return octet(tokens.next("a byte"));
    }

    int octet(Token token) {
        return ranged(token, "a byte", -128, 255) & 0xFF;
    }

    private double known(Token token, String wanted) {
        Double value = symbols.value(token);
        if (value == null) {
            throw symbols.notAValue(token, wanted);
        }
        return value;
    }

    private int ranged(Token token, String wanted, int min, int max) {
        double value = known(token, wanted);
        if (value <= min - 1 || value >= max + 1) {
            throw outOfRange(token, value, wanted, min, max);
        }
        return (int) value;
    }

    private static Mistake outOfRange(Token token, double value, String wanted, int min, int max) {
        boolean isAddress = max >= Reach.LAST;
        String shown = isAddress && value >= 0 ? "0x" + Hex.digits((long) value, 4) : Long.toString((long) value);
        String range = isAddress ? Hex.address(min) + " to " + Hex.address(max) : min + " to " + max;
        String found = token.isNumber() ? token.toString() : token + " is " + shown + ", which";
        return new Mistake(
                token,
                found + " is out of range: " + wanted + " here is from " + range
                        + (max == 0xFFF && value > max && value <= 0xFFFF ? "; only 'i := long' reaches further" : ""));
    }

    /** Hands an address to the patch: now if it is known, or else when its label is defined. */
    void address(Token token, int limit, IntConsumer patch) {
        if (symbols.register(token) >= 0 || Symbols.KEYWORDS.contains(token.text())) {
            throw symbols.notAValue(token, "an address");
        } else if (symbols.value(token) != null) {
            patch.accept(ranged(token, "an address", 0, limit));
        } else if (++forwardUses > MAX_FORWARD) {
            throw Mistake.fatal(token, "labels may be used " + MAX_FORWARD + " times before their definitions");
        } else {
            forward.computeIfAbsent(token.text(), name -> new ArrayList<>()).add(new Reference(token, limit, patch));
        }
    }

    void defineLabel(Token name, int address) {
        if (symbols.aliases.containsKey(name.text()) || symbols.labels.putIfAbsent(name.text(), address) != null) {
            throw new Mistake(name, name + " is already defined");
        }
        for (Reference use : requireNonNullElse(forward.remove(name.text()), List.<Reference>of())) {
            if (address > use.limit()) {
                mistakes.add(outOfRange(use.name(), address, "an address", 0, use.limit()));
            } else {
                use.patch().accept(address);
            }
        }
    }

    /** The uses of each label that is still undefined. */
    List<List<Token>> undefined() {
        return forward.values().stream()
                .map(uses -> uses.stream().map(Reference::name).toList())
                .toList();
    }
}

package chip8.octo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions in braces: floating point, from right to left, with 32-bit bitwise operators. */
final class Calculator {
    static final int MAX_DEPTH = 500;
    private static final int MAX_TERMS = 250_000;

    private static final Pattern FRACTION = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Set<String> UNARY = Set.of("- ~ ! sin cos tan exp log abs sqrt sign ceil floor @".split(" "));
    private static final Set<String> BINARY = Set.of("- + * / % & | ^ << >> pow min max < <= == != >= >".split(" "));

    /** An operator that waits for the value to its right; a unary one has nothing to its left. */
    private record Pending(@Nullable Double left, String operator) {}

    private final Tokens tokens;
    private final Symbols symbols;
    private final Emitter emitter;
    private int terms;

    Calculator(Tokens tokens, Symbols symbols, Emitter emitter) {
        this.tokens = tokens;
        this.symbols = symbols;
        this.emitter = emitter;
    }

    /** Drops the fraction and wraps to 32 bits. */
    static int toInt(double value) {
        return (int) (long) (value % 0x1p32);
    }

    double braced() {
        tokens.expect("{");
        terms = 0;
        return until("}", 0);
    }

    private double until(String closer, int depth) {
        if (depth > MAX_DEPTH) {
            throw Mistake.fatal(tokens.last(), "parentheses are nested more than " + MAX_DEPTH + " deep");
        }
        Deque<Pending> pending = new ArrayDeque<>();
        while (true) {
            Token token = tokens.next("a value");
            if (++terms > MAX_TERMS) {
                throw Mistake.fatal(token, "an expression may have " + MAX_TERMS + " terms");
            }
            if (UNARY.contains(token.text())) {
                pending.push(new Pending(null, token.text()));
                continue;
            }
            double value = operand(token, depth);
            Token after = tokens.next("'" + closer + "'");
            if (after.is(closer)) {
                for (Pending next : pending) {
                    value = next.left() == null
                            ? unary(next.operator(), value)
                            : binary(next.left(), next.operator(), value);
                }
                return value;
            }
            if (!BINARY.contains(after.text())) {
                throw new Mistake(after, "expected an operator or '" + closer + "', but found " + after);
            }
            pending.push(new Pending(value, after.text()));
        }
    }

    private double operand(Token token, int depth) {
        return switch (token.text()) {
            case "(" -> until(")", depth + 1);
            case "strlen" -> tokens.text("a string").text().length();
            case "PI" -> Math.PI;
            case "E" -> Math.E;
            case "HERE" -> emitter.here();
            case ")", "}" -> throw new Mistake(token, "expected a value, but found " + token);
            default -> named(token);
        };
    }

    private double named(Token token) {
        Double value = symbols.value(token);
        if (symbols.register(token) >= 0) {
            return symbols.register(token);
        } else if (value != null) {
            return value;
        } else if (FRACTION.matcher(token.text()).matches()) {
            return Double.parseDouble(token.text());
        }
        throw symbols.notAValue(token, "a value");
    }

    private double unary(String operator, double x) {
        return switch (operator) {
            case "-" -> -x;
            case "~" -> ~toInt(x);
            case "!" -> truth(x == 0 || Double.isNaN(x));
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "exp" -> StrictMath.exp(x);
            case "log" -> StrictMath.log(x);
            case "abs" -> Math.abs(x);
            case "sqrt" -> Math.sqrt(x);
            case "sign" -> Math.signum(x);
            case "ceil" -> Math.ceil(x);
            case "floor" -> Math.floor(x);
            default -> emitter.peek(toInt(x));
        };
    }

    private static double binary(double x, String operator, double y) {
        return switch (operator) {
            case "-" -> x - y;
            case "+" -> x + y;
            case "*" -> x * y;
            case "/" -> x / y;
            case "%" -> x % y;
            case "&" -> toInt(x) & toInt(y);
            case "|" -> toInt(x) | toInt(y);
            case "^" -> toInt(x) ^ toInt(y);
            case "<<" -> toInt(x) << toInt(y);
            case ">>" -> toInt(x) >> toInt(y);
            case "pow" -> StrictMath.pow(x, y);
            case "min" -> Math.min(x, y);
            case "max" -> Math.max(x, y);
            case "<" -> truth(x < y);
            case "<=" -> truth(x <= y);
            case "==" -> truth(x == y);
            case "!=" -> truth(x != y);
            case ">=" -> truth(x >= y);
            default -> truth(x > y);
        };
    }

    private static int truth(boolean holds) {
        return holds ? 1 : 0;
    }
}

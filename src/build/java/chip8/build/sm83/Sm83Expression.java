package chip8.build.sm83;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Evaluates decimal, {@code $} hex and {@code %} binary numbers, names, {@code high()}, {@code low()} and C's operators. */
final class Sm83Expression {
    private static final Pattern TOKEN = Pattern.compile("[$%]?[\\w.]+|<<|>>|\\S");

    /** From the weakest to the strongest. */
    private static final List<Map<String, LongBinaryOperator>> OPERATORS = List.of(
            Map.of("|", (a, b) -> a | b),
            Map.of("&", (a, b) -> a & b),
            Map.of("<<", (a, b) -> a << b, ">>", (a, b) -> a >> b),
            Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b));

    private final Deque<String> tokens = new ArrayDeque<>();
    private final ToLongFunction<String> names;

    private Sm83Expression(String text, ToLongFunction<String> names) {
        this.names = names;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    static long evaluate(String text, ToLongFunction<String> names) {
        Sm83Expression expression = new Sm83Expression(text, names);
        long value = expression.operation(0);
        if (!expression.tokens.isEmpty()) {
            throw new IllegalArgumentException("unexpected " + expression.next());
        }
        return value;
    }

    private long operation(int strength) {
        if (strength == OPERATORS.size()) {
            return operand();
        }
        long value = operation(strength + 1);
        while (!tokens.isEmpty()) {
            LongBinaryOperator operator = OPERATORS.get(strength).get(tokens.getFirst());
            if (operator == null) {
                break;
            }
            next();
            value = operator.applyAsLong(value, operation(strength + 1));
        }
        return value;
    }

    private long operand() {
        String token = next();
        return switch (token) {
            case "+" -> operand();
            case "-" -> -operand();
            case "high" -> operand() >> 8 & 0xFF;
            case "low" -> operand() & 0xFF;
            case "(" -> closed(operation(0));
            default -> numberOrName(token);
        };
    }

    private long closed(long value) {
        if (!")".equals(tokens.poll())) {
            throw new IllegalArgumentException("a ) is missing");
        }
        return value;
    }

    private long numberOrName(String token) {
        if (token.startsWith("$")) {
            return Long.parseLong(token.substring(1), 16);
        } else if (token.startsWith("%")) {
            return Long.parseLong(token.substring(1), 2);
        }
        return Character.isDigit(token.charAt(0)) ? Long.parseLong(token) : names.applyAsLong(token);
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw new IllegalArgumentException("a value is missing");
        }
        return tokens.pop();
    }
}

package chip8.debug;

import chip8.core.MachineView;
import chip8.core.text.Hex;
import chip8.host.computer.Computer;
import chip8.io.Numbers;
import chip8.octo.Spelling;
import chip8.octo.Symbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A C expression over the machine: registers, {@code [address]}, labels, constants and aliases. */
public final class Expression {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_DEPTH = 100;
    private static final List<List<String>> LOOSEST_FIRST = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "<= >= < >", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();
    private static final Pattern OPERATOR = Pattern.compile("\\|\\||&&|<<|>>|[=!<>]=|.");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.]+");

    /** Something that can be read from the machine. */
    @FunctionalInterface
    public interface Value {
        int in(MachineView machine);
    }

    private final String text;
    private final Vocabulary vocabulary;
    private final Map<String, Integer> aliases;
    private final Map<String, Value> operands = new LinkedHashMap<>();
    private int at;
    private int depth;

    private Expression(String text, Vocabulary vocabulary, int pc) {
        this.text = text;
        this.vocabulary = vocabulary;
        aliases = vocabulary.aliases(pc);
    }

    /** Aliases mean what they mean at PC. Here and when evaluated, a mistake is an {@link IllegalArgumentException}. */
    public static Value parse(String text, Vocabulary vocabulary, int pc) {
        return new Expression(text, vocabulary, pc).whole();
    }

    /** The names and the bytes of memory that an expression reads, each as it is written there. */
    static Map<String, Value> operands(String text, Vocabulary vocabulary, int pc) {
        Expression parser = new Expression(text, vocabulary, pc);
        parser.whole();
        return parser.operands;
    }

    private Value whole() {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("an expression may have " + MAX_LENGTH + " characters");
        }
        Value value = conditional();
        if (!peek().isEmpty()) {
            throw expected("an operator");
        }
        return value;
    }

    /** As {@code 0x1F (31)}. */
    public static String format(int value) {
        return "0x" + Hex.digits(Integer.toUnsignedLong(value), 2) + " (" + value + ")";
    }

    /** The number of a register or an alias, or -1. */
    static int register(String name, Vocabulary vocabulary, int pc) {
        return vocabulary.aliases(pc).getOrDefault(name, Symbols.registerNumber(name));
    }

    private Value conditional() {
        Value test = binary(0);
        if (!take("?")) {
            return test;
        }
        Value yes = enclosed(":");
        Value no = conditional();
        return machine -> test.in(machine) != 0 ? yes.in(machine) : no.in(machine);
    }

    private Value binary(int level) {
        if (level == LOOSEST_FIRST.size()) {
            return unary();
        }
        Value value = binary(level + 1);
        for (String operator = peek(); LOOSEST_FIRST.get(level).contains(operator); operator = peek()) {
            take(operator);
            value = combine(value, operator, binary(level + 1));
        }
        return value;
    }

    private static Value combine(Value a, String operator, Value b) {
        return switch (operator) {
            case "||" -> m -> truth(a.in(m) != 0 || b.in(m) != 0);
            case "&&" -> m -> truth(a.in(m) != 0 && b.in(m) != 0);
            case "|" -> m -> a.in(m) | b.in(m);
            case "^" -> m -> a.in(m) ^ b.in(m);
            case "&" -> m -> a.in(m) & b.in(m);
            case "==" -> m -> truth(a.in(m) == b.in(m));
            case "!=" -> m -> truth(a.in(m) != b.in(m));
            case "<" -> m -> truth(a.in(m) < b.in(m));
            case "<=" -> m -> truth(a.in(m) <= b.in(m));
            case ">" -> m -> truth(a.in(m) > b.in(m));
            case ">=" -> m -> truth(a.in(m) >= b.in(m));
            case "<<" -> m -> a.in(m) << b.in(m);
            case ">>" -> m -> a.in(m) >> b.in(m);
            case "+" -> m -> a.in(m) + b.in(m);
            case "-" -> m -> a.in(m) - b.in(m);
            case "*" -> m -> a.in(m) * b.in(m);
            case "/" -> m -> a.in(m) / divisor(b.in(m));
            default -> m -> a.in(m) % divisor(b.in(m));
        };
    }

    private static int truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static int divisor(int value) {
        if (value == 0) {
            throw new IllegalArgumentException("division by zero");
        }
        return value;
    }

    private Value unary() {
        if (take("-")) {
            return combine(m -> 0, "-", unary());
        } else if (take("~")) {
            return combine(m -> -1, "^", unary());
        } else if (take("!")) {
            return combine(m -> 0, "==", unary());
        } else if (take("+")) {
            return unary();
        } else if (take("(")) {
            return enclosed(")");
        } else if (take("[")) {
            int start = at - 1;
            Value address = enclosed("]");
            Value content = m -> m.read(address.in(m));
            operands.put(text.substring(start, at), content);
            return content;
        }
        return word();
    }

    private Value enclosed(String closer) {
        if (++depth > MAX_DEPTH) {
            throw new IllegalArgumentException("brackets are nested more than " + MAX_DEPTH + " deep");
        }
        Value value = conditional();
        if (!take(closer)) {
            throw expected("'" + closer + "'");
        }
        depth--;
        return value;
    }

    /** Octo's names may hold signs, as in {@code draw-ship}, so the longest known name wins over an operator. */
    private Value word() {
        Matcher plain = WORD.matcher(text).region(at, text.length());
        int shortest = plain.lookingAt() ? plain.end() : at + 1;
        int space = text.indexOf(' ', at);
        for (int end = space < 0 ? text.length() : space; end >= shortest; end--) {
            Value named = named(text.substring(at, end));
            if (named != null) {
                operands.put(text.substring(at, end), named);
                at = end;
                return named;
            }
        }
        if (!plain.lookingAt()) {
            throw expected("a value");
        }
        if (!Character.isDigit(text.charAt(at))) {
            String name = text.substring(at).split("[^\\p{L}\\p{N}_.-]", 2)[0];
            throw new IllegalArgumentException("'" + name + "' is no register, label or alias"
                    + Spelling.hint(
                            name,
                            Stream.concat(vocabulary.labels().stream(), aliases.keySet().stream())
                                    .toList()));
        }
        at = plain.end();
        int number = (int) Numbers.parse(plain.group(), 0, 0xFFFF_FFFFL);
        return m -> number;
    }

    private @Nullable Value named(String name) {
        int register = aliases.getOrDefault(name, Symbols.registerNumber(name));
        Integer constant = vocabulary.value(name);
        Computer.Register ofHost = hostRegister(name, vocabulary);
        if (register >= 0) {
            return m -> m.v(register);
        } else if (ofHost != null) {
            return m -> m.hostRegisters().size() == 0 ? 0 : m.hostRegisters().get(ofHost.cell());
        }
        return switch (constant != null && !List.of("pc", "dt", "st").contains(name)
                ? ""
                : name.toLowerCase(Locale.ROOT)) {
            case "i" -> MachineView::i;
            case "pc" -> MachineView::pc;
            case "dt" -> MachineView::delayTimer;
            case "st" -> MachineView::soundTimer;
            default -> constant == null ? null : m -> constant;
        };
    }

    private String peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        Matcher operator = OPERATOR.matcher(text).region(at, text.length());
        return operator.lookingAt() ? operator.group() : "";
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        at += found ? token.length() : 0;
        return found;
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("expected " + what
                + (at < text.length() ? " at '" + text.substring(at) + "'" : " at the end of '" + text + "'"));
    }

    /** The host CPU's register that a name such as {@code $RA} stands for, or null. */
    static Computer.@Nullable Register hostRegister(String name, Vocabulary vocabulary) {
        return !name.startsWith("$")
                ? null
                : vocabulary.hostRegisters().stream()
                        .filter(register -> register.name().equalsIgnoreCase(name.substring(1)))
                        .findFirst()
                        .orElse(null);
    }
}

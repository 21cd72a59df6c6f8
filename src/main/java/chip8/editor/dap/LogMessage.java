package chip8.editor.dap;

import chip8.core.MachineView;
import chip8.debug.Expression;
import chip8.debug.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A logpoint's text, in which each expression in braces stands for its value. */
final class LogMessage {
    private static final Pattern EXPRESSION = Pattern.compile("\\{([^{}]++)}");

    private final List<Function<MachineView, String>> pieces = new ArrayList<>();

    /** Names are those at an address. A wrong expression is an {@link IllegalArgumentException}. */
    LogMessage(String text, Vocabulary vocabulary, int address) {
        Matcher expression = EXPRESSION.matcher(text);
        int end = 0;
        while (expression.find()) {
            addText(text.substring(end, expression.start()));
            Expression.Value value = Expression.parse(expression.group(1), vocabulary, address);
            pieces.add(machine -> format(value, machine));
            end = expression.end();
        }
        addText(text.substring(end));
    }

    private void addText(String text) {
        pieces.add(machine -> text);
    }

    String in(MachineView machine) {
        return pieces.stream().map(piece -> piece.apply(machine)).collect(Collectors.joining());
    }

    private static String format(Expression.Value value, MachineView machine) {
        try {
            return Expression.format(value.in(machine));
        } catch (IllegalArgumentException divisionByZero) {
            return "<" + divisionByZero.getMessage() + ">";
        }
    }
}

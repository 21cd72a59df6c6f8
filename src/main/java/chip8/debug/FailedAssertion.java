package chip8.debug;

import chip8.core.MachineView;
import java.util.stream.Collectors;

/** An {@code assert} that is well written, and does not hold. A console shows it as it shows a mistake. */
public final class FailedAssertion extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    FailedAssertion(String message) {
        super(message);
    }

    /** Throws one, with the values that the expression reads, unless it holds. */
    static void unless(String expression, Debugger debugger) {
        if (debugger.reader().evaluate(expression) != 0) {
            return;
        }
        MachineView machine = debugger.reader().machine();
        String values =
                Expression.operands(
                                expression,
                                debugger.vocabulary(),
                                debugger.position().address())
                        .entrySet()
                        .stream()
                        .map(operand -> operand.getKey() + " = " + show(operand.getValue(), machine))
                        .collect(Collectors.joining(", "));
        throw new FailedAssertion("assert " + expression + " failed" + (values.isEmpty() ? "" : ": " + values));
    }

    /** An operand that {@code &&} has skipped may have no value. */
    private static String show(Expression.Value operand, MachineView machine) {
        try {
            return Expression.format(operand.in(machine));
        } catch (IllegalArgumentException noValue) {
            return "(" + noValue.getMessage() + ")";
        }
    }
}

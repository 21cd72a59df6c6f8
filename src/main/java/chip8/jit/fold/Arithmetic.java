package chip8.jit.fold;

import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The JVM's operations on ints, for operands that are known. */
final class Arithmetic {
    private static final Map<Integer, IntBinaryOperator> OPERATIONS = Map.ofEntries(
            Map.entry(Opcodes.IADD, (a, b) -> a + b),
            Map.entry(Opcodes.ISUB, (a, b) -> a - b),
            Map.entry(Opcodes.IMUL, (a, b) -> a * b),
            Map.entry(Opcodes.IDIV, (a, b) -> a / b),
            Map.entry(Opcodes.IREM, (a, b) -> a % b),
            Map.entry(Opcodes.IAND, (a, b) -> a & b),
            Map.entry(Opcodes.IOR, (a, b) -> a | b),
            Map.entry(Opcodes.IXOR, (a, b) -> a ^ b),
            Map.entry(Opcodes.ISHL, (a, b) -> a << b),
            Map.entry(Opcodes.ISHR, (a, b) -> a >> b),
            Map.entry(Opcodes.IUSHR, (a, b) -> a >>> b));

    private Arithmetic() {}

    /** Null for an opcode that does not make an int of two ints. */
    static @Nullable IntBinaryOperator operation(int opcode) {
        return OPERATIONS.get(opcode);
    }

    /** For two ints, or two constants of an enum. */
    static boolean holds(int comparison, Object left, Object right) {
        return switch (comparison) {
            case Opcodes.IF_ICMPEQ, Opcodes.IF_ACMPEQ -> left.equals(right);
            case Opcodes.IF_ICMPNE, Opcodes.IF_ACMPNE -> !left.equals(right);
            case Opcodes.IF_ICMPLT -> (int) left < (int) right;
            case Opcodes.IF_ICMPGE -> (int) left >= (int) right;
            case Opcodes.IF_ICMPGT -> (int) left > (int) right;
            case Opcodes.IF_ICMPLE -> (int) left <= (int) right;
            default -> throw new IllegalArgumentException("no comparison: " + comparison);
        };
    }
}

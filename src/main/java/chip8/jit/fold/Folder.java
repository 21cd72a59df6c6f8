package chip8.jit.fold;

import static java.util.Objects.requireNonNull;

import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.Quirks;
import chip8.core.spec.Span;
import chip8.jit.fold.Value.Constant;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Follows the bytecode of {@link Draft#execute} for one word at one address, into its row and the row's helpers. Loops
 * unroll and quirks fall away, as the word and the quirks are known. Where a test depends on the machine, both ways
 * are followed.
 */
public final class Folder {
    /** In JVM instructions. Only a loop whose end is not known comes near it. */
    private static final int MAX_STEPS = 5000;

    private static final Set<Class<?>> FOLLOWED_CLASSES = Set.of(Draft.class, Op.class, Quirks.class);

    /** Following these makes constants of their arrays. HotSpot inlines the other methods well enough. */
    private static final Set<String> FOLLOWED_METHODS = Set.of("chip8/core/Ram.read", "chip8/core/Sprites.draw");

    private final Draft machine;
    private final IntPredicate relyOnWord;
    private final boolean writesMemory;
    private int steps;

    private Folder(Draft machine, IntPredicate relyOnWord, Op op) {
        this.machine = machine;
        this.relyOnWord = relyOnWord;
        writesMemory = op.row().memoryWritten() != Span.NONE;
    }

    /**
     * The behaviour of the instruction at an address.
     *
     * @param relyOnWord asks whether the word at an address may be taken for a constant, which it then is
     */
    public static Behavior fold(Draft machine, int address, IntPredicate relyOnWord) {
        if (!relyOnWord.test(address)) {
            return Behavior.INTERPRETED;
        }
        int word = machine.ram.word(address);
        MethodNode execute = Members.method(Draft.class, "execute", "(I" + Type.getDescriptor(Quirks.class) + ")V");
        Call call = new Call(
                null, execute, List.of(new Constant(machine), new Constant(word), new Constant(machine.cpu.quirks())));
        return requireNonNull(
                new Folder(machine, relyOnWord, machine.decode(word)).attempt(call, new Evaluator(machine, address)));
    }

    /** Null if it is too late to hand the instruction to the interpreter, which would repeat what has been done. */
    private @Nullable Behavior attempt(Call call, Evaluator values) {
        boolean canHandOver = !values.hasSideEffects();
        try {
            return new Behavior(values.actions(), follow(call, values));
        } catch (AnalyzerException unfoldable) {
            return canHandOver ? Behavior.INTERPRETED : null;
        }
    }

    private Behavior.Ending follow(Call first, Evaluator values) throws AnalyzerException {
        for (Call call = first; call != null; ) {
            AbstractInsnNode code = call.advance();
            if (++steps > MAX_STEPS) {
                throw Evaluator.unfoldable(code);
            } else if (code instanceof JumpInsnNode jump) {
                Behavior.Choice choice = jump(jump, call, values);
                if (choice != null) {
                    return choice;
                }
            } else if (code instanceof MethodInsnNode invocation) {
                call = invoke(invocation, call, values);
            } else if (code.getOpcode() == Opcodes.RETURN) {
                call = call.caller;
            } else if (code.getOpcode() == Opcodes.IRETURN || code.getOpcode() == Opcodes.ARETURN) {
                requireNonNull(call.caller).frame.push(call.frame.pop());
                call = call.caller;
            } else {
                call.frame.execute(code, values);
            }
        }
        return values.done(writesMemory);
    }

    /** Null if it is known which way the jump goes. */
    private Behavior.@Nullable Choice jump(JumpInsnNode jump, Call call, Evaluator values) throws AnalyzerException {
        int opcode = jump.getOpcode();
        if (opcode == Opcodes.GOTO) {
            call.next = jump.label;
            return null;
        } else if (opcode > Opcodes.IF_ACMPNE) {
            throw Evaluator.unfoldable(jump);
        }
        boolean withZero = opcode <= Opcodes.IFLE;
        int comparison = withZero ? opcode - Opcodes.IFEQ + Opcodes.IF_ICMPEQ : opcode;
        Value right = withZero ? new Constant(0) : call.frame.pop();
        Value left = call.frame.pop();
        if (left instanceof Constant a && right instanceof Constant b) {
            if (Arithmetic.holds(comparison, a.value(), b.value())) {
                call.next = jump.label;
            }
            return null;
        } else if (comparison > Opcodes.IF_ICMPLE) {
            throw Evaluator.unfoldable(jump);
        }
        Behavior ifSo = attempt(new Call(call, jump.label), new Evaluator(values));
        Behavior otherwise = attempt(call, new Evaluator(values));
        if (ifSo == null || otherwise == null) {
            throw Evaluator.unfoldable(jump);
        }
        return new Behavior.Choice(comparison, left, right, ifSo, otherwise);
    }

    /** Returns the call that goes on: the new one if it is followed, and else the caller. */
    private Call invoke(MethodInsnNode invocation, Call caller, Evaluator values) throws AnalyzerException {
        boolean isStatic = invocation.getOpcode() == Opcodes.INVOKESTATIC;
        List<Value> arguments = caller.pop(Type.getArgumentCount(invocation.desc) + (isStatic ? 0 : 1));
        Value result = answer(invocation, arguments, values);
        if (result == null) {
            Class<?> receiver = !isStatic && arguments.get(0) instanceof Constant known
                    ? known.value().getClass()
                    : Members.type(invocation.owner);
            boolean isBound = isStatic || arguments.get(0) instanceof Constant;
            if (isBound && isFollowed(receiver, invocation)) {
                return new Call(caller, Members.method(receiver, invocation.name, invocation.desc), arguments);
            }
            result = values.naryOperation(invocation, arguments);
        }
        if (result != null) {
            caller.frame.push(result);
        }
        return caller;
    }

    private static boolean isFollowed(Class<?> receiver, MethodInsnNode invocation) {
        return FOLLOWED_METHODS.contains(nameOf(invocation))
                || FOLLOWED_CLASSES.stream().anyMatch(type -> type.isAssignableFrom(receiver));
    }

    private static String nameOf(MethodInsnNode invocation) {
        return invocation.owner + "." + invocation.name;
    }

    /** The result of a call that is known without following it, or null. */
    private @Nullable Constant answer(MethodInsnNode invocation, List<Value> arguments, Evaluator values) {
        String method = nameOf(invocation);
        if (method.equals("chip8/core/Draft.fetch")) {
            return values.register(LocalRegister.PC) instanceof Constant pc && relyOnWord.test((int) pc.value())
                    ? new Constant(machine.ram.word((int) pc.value()))
                    : null;
        }
        if (arguments.isEmpty()
                || !(arguments.get(arguments.size() - 1) instanceof Constant last
                        && last.value() instanceof Integer number)) {
            return null;
        }
        return switch (method) {
            case "chip8/core/Draft.decode" -> new Constant(machine.decode(number));
            case "java/lang/Math.abs" -> new Constant(Math.abs(number));
            case "java/lang/Integer.signum" -> new Constant(Integer.signum(number));
            default -> null;
        };
    }
}

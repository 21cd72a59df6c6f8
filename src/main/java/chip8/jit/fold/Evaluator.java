package chip8.jit.fold;

import static java.util.Objects.requireNonNull;

import chip8.core.Draft;
import chip8.jit.fold.Value.Constant;
import chip8.jit.fold.Value.Held;
import chip8.jit.fold.Value.Result;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * The values along one way through a row. It works out what is known, follows the registers, and notes the rest as
 * actions. For anything else it throws, and the instruction is interpreted.
 */
final class Evaluator extends Interpreter<Value> {
    private final Draft machine;
    private final Map<LocalRegister, Value> registers = new TreeMap<>();
    private final List<ResidualInstruction> actions = new ArrayList<>();
    private int results;
    private boolean hasSideEffects;
    private boolean interrupts;

    Evaluator(Draft machine, int pc) {
        super(Opcodes.ASM9);
        this.machine = machine;
        registers.put(LocalRegister.PC, new Constant(pc));
    }

    /** Goes on from where another has come to, after a choice. */
    Evaluator(Evaluator before) {
        super(Opcodes.ASM9);
        machine = before.machine;
        registers.putAll(before.registers);
        results = before.results;
        hasSideEffects = before.hasSideEffects;
        interrupts = before.interrupts;
    }

    List<ResidualInstruction> actions() {
        return actions;
    }

    boolean hasSideEffects() {
        return hasSideEffects;
    }

    Value register(LocalRegister register) {
        return registers.getOrDefault(register, new Held(register));
    }

    Behavior.Done done(boolean writesMemory) {
        Map<LocalRegister, Value> changes = new TreeMap<>(registers);
        changes.remove(LocalRegister.PC);
        // A write may hit compiled code, which interrupts it.
        return new Behavior.Done(changes, register(LocalRegister.PC), interrupts || writesMemory);
    }

    @Override
    public Value newOperation(AbstractInsnNode code) throws AnalyzerException {
        int opcode = code.getOpcode();
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return new Constant(opcode - Opcodes.ICONST_0);
        } else if (code instanceof IntInsnNode push) {
            return new Constant(push.operand);
        } else if (code instanceof LdcInsnNode load && load.cst instanceof Integer number) {
            return new Constant(number);
        } else if (code instanceof FieldInsnNode access) {
            return finalField(access, null);
        }
        throw unfoldable(code);
    }

    @Override
    public Value unaryOperation(AbstractInsnNode code, Value operand) throws AnalyzerException {
        if (code instanceof IincInsnNode increment) {
            return requireNonNull(binaryOperation(new InsnNode(Opcodes.IADD), operand, new Constant(increment.incr)));
        } else if (code.getOpcode() == Opcodes.ARRAYLENGTH && operand instanceof Constant array) {
            return new Constant(Array.getLength(array.value()));
        } else if (code.getOpcode() == Opcodes.INEG) {
            return requireNonNull(binaryOperation(new InsnNode(Opcodes.ISUB), new Constant(0), operand));
        } else if (code instanceof FieldInsnNode access && code.getOpcode() == Opcodes.GETFIELD) {
            return read(access, operand);
        }
        throw unfoldable(code);
    }

    @Override
    public @Nullable Value binaryOperation(AbstractInsnNode code, Value left, Value right) throws AnalyzerException {
        IntBinaryOperator operation = Arithmetic.operation(code.getOpcode());
        if (operation != null) {
            return left instanceof Constant a && right instanceof Constant b
                    ? new Constant(operation.applyAsInt((int) a.value(), (int) b.value()))
                    : compute(code, Type.INT_TYPE, List.of(left, right));
        } else if (code.getOpcode() == Opcodes.IALOAD || code.getOpcode() == Opcodes.BALOAD) {
            return is(left, machine.v) ? register(v(code, right)) : compute(code, Type.INT_TYPE, List.of(left, right));
        } else if (code.getOpcode() == Opcodes.AALOAD) {
            return compute(code, Type.getType(Object.class), List.of(left, right));
        } else if (code instanceof FieldInsnNode access) {
            write(access, left, right);
            return null;
        }
        throw unfoldable(code);
    }

    @Override
    public @Nullable Value ternaryOperation(AbstractInsnNode code, Value array, Value index, Value value)
            throws AnalyzerException {
        if (is(array, machine.v)) {
            registers.put(v(code, index), value);
        } else {
            perform(code, List.of(array, index, value));
        }
        return null;
    }

    /** A call that stays a call. It cannot be given the draft or V0 to VF, as those are out of date. */
    @Override
    public @Nullable Value naryOperation(AbstractInsnNode code, List<? extends Value> arguments)
            throws AnalyzerException {
        if (!(code instanceof MethodInsnNode call)
                || !call.owner.startsWith("chip8/")
                || arguments.stream().anyMatch(argument -> is(argument, machine) || is(argument, machine.v))) {
            throw unfoldable(code);
        }
        Type type = Type.getReturnType(call.desc);
        if (type.equals(Type.VOID_TYPE)) {
            perform(code, List.copyOf(arguments));
            return null;
        }
        hasSideEffects = true;
        return compute(code, type, List.copyOf(arguments));
    }

    private Value read(FieldInsnNode access, Value owner) throws AnalyzerException {
        LocalRegister register = is(owner, machine) ? LocalRegister.inField(access.name) : null;
        if (register != null) {
            return register(register);
        }
        int modifiers = Members.field(access).getModifiers();
        if (owner instanceof Constant known && Modifier.isFinal(modifiers)) {
            return finalField(access, known.value());
        } else if (Modifier.isPrivate(modifiers)) {
            throw unfoldable(access);
        }
        return compute(access, Type.getType(access.desc), List.of(owner));
    }

    private void write(FieldInsnNode access, Value owner, Value value) throws AnalyzerException {
        LocalRegister register = is(owner, machine) ? LocalRegister.inField(access.name) : null;
        if (register != null) {
            registers.put(register, value);
        } else if (Modifier.isPrivate(Members.field(access).getModifiers())) {
            throw unfoldable(access);
        } else {
            interrupts |= access.name.equals("interrupted");
            perform(access, List.of(owner, value));
        }
    }

    private static Constant finalField(FieldInsnNode access, @Nullable Object owner) throws AnalyzerException {
        Field field = Members.field(access);
        if (Modifier.isFinal(field.getModifiers())
                && Type.getType(access.desc).getSize() == 1
                && field.trySetAccessible()) {
            try {
                Object value = field.get(owner);
                if (value != null) {
                    return new Constant(value instanceof Boolean truth ? Integer.valueOf(truth ? 1 : 0) : value);
                }
            } catch (IllegalAccessException impossible) {
                throw new LinkageError(access.name, impossible);
            }
        }
        throw unfoldable(access);
    }

    private Result compute(AbstractInsnNode code, Type type, List<Value> operands) throws AnalyzerException {
        if (type.getSize() != 1) {
            throw unfoldable(code);
        }
        Result result = new Result(results++, type);
        actions.add(new ResidualInstruction(code, operands, result));
        return result;
    }

    private void perform(AbstractInsnNode code, List<Value> operands) {
        hasSideEffects = true;
        actions.add(new ResidualInstruction(code, operands, null));
    }

    private static LocalRegister v(AbstractInsnNode code, Value index) throws AnalyzerException {
        if (index instanceof Constant known) {
            return new LocalRegister((int) known.value());
        }
        throw unfoldable(code);
    }

    private static boolean is(Value value, Object object) {
        return value.equals(new Constant(object));
    }

    static AnalyzerException unfoldable(AbstractInsnNode code) {
        return new AnalyzerException(code, "cannot be folded");
    }

    @Override
    public Value copyOperation(AbstractInsnNode code, Value value) {
        return value;
    }

    @Override
    public Value newValue(Type type) {
        throw new UnsupportedOperationException("no value here fills two slots");
    }

    @Override
    public void returnOperation(AbstractInsnNode code, Value value, Value expected) {
        throw new UnsupportedOperationException("the folder follows returns");
    }

    @Override
    public Value merge(Value one, Value other) {
        throw new UnsupportedOperationException("ways through a row never join");
    }
}

package chip8.jit;

import chip8.core.Draft;
import chip8.jit.fold.LocalRegister;
import chip8.jit.fold.Value;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The local variables of a region's method: the budget, the registers, and the results inside an instruction. */
final class LocalSlots {
    static final int BUDGET = 1;

    private static final int FIRST_REGISTER = 2;
    private static final int FIRST_RESULT = FIRST_REGISTER + LocalRegister.COUNT;
    private static final String DRAFT = Type.getInternalName(Draft.class);

    private final RegionClass type;
    private final MethodVisitor code;
    private final Draft machine;
    private final Set<LocalRegister> used = new TreeSet<>(Set.of(LocalRegister.PC));
    private final Set<LocalRegister> changed = new TreeSet<>(Set.of(LocalRegister.PC));

    LocalSlots(RegionClass type, Draft machine) {
        this.type = type;
        this.machine = machine;
        code = type.code;
    }

    void push(Value value) {
        if (value instanceof Value.Constant constant) {
            type.push(constant.value());
        } else if (value instanceof Value.Held held) {
            push(held.register());
        } else if (value instanceof Value.Result result) {
            code.visitVarInsn(result.type().getOpcode(Opcodes.ILOAD), FIRST_RESULT + result.number());
        }
    }

    void push(LocalRegister register) {
        used.add(register);
        code.visitVarInsn(Opcodes.ILOAD, slot(register));
    }

    void store(Value.Result result) {
        code.visitVarInsn(result.type().getOpcode(Opcodes.ISTORE), FIRST_RESULT + result.number());
    }

    void store(LocalRegister register) {
        used.add(register);
        changed.add(register);
        code.visitVarInsn(Opcodes.ISTORE, slot(register));
    }

    void pushInterrupted() {
        type.push(machine);
        code.visitFieldInsn(Opcodes.GETFIELD, DRAFT, "interrupted", "Z");
    }

    /** Copies from the draft each register that the code so far uses. */
    void readRegisters() {
        for (LocalRegister register : used) {
            pushHome(register);
            if (register.isV()) {
                code.visitInsn(Opcodes.IALOAD);
            } else {
                code.visitFieldInsn(Opcodes.GETFIELD, DRAFT, register.field(), "I");
            }
            code.visitVarInsn(Opcodes.ISTORE, slot(register));
        }
    }

    /** Copies to the draft each register that the code so far changes. */
    void writeRegisters() {
        for (LocalRegister register : changed) {
            pushHome(register);
            push(register);
            if (register.isV()) {
                code.visitInsn(Opcodes.IASTORE);
            } else {
                code.visitFieldInsn(Opcodes.PUTFIELD, DRAFT, register.field(), "I");
            }
        }
    }

    private void pushHome(LocalRegister register) {
        if (register.isV()) {
            type.push(machine.v);
            type.push(register.number());
        } else {
            type.push(machine);
        }
    }

    private static int slot(LocalRegister register) {
        return FIRST_REGISTER + register.number();
    }
}

package chip8.jit;

import static java.util.Objects.requireNonNull;

import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.Quirk;
import chip8.core.Quirks;
import chip8.core.Row;
import chip8.core.spec.Effect;
import chip8.core.spec.Span;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a region as a method that calls each instruction's row with constant operands, for HotSpot to inline. */
final class Translator {
    private static final String NAME = Type.getInternalName(Compiled.class) + "Region";
    private static final String DRAFT = Type.getInternalName(Draft.class);
    private static final String OP = Type.getInternalName(Op.class);
    private static final Type QUIRKS = Type.getType(Quirks.class);
    private static final int MACHINE = 1;
    private static final int BUDGET = 2;

    private final Region region;
    private final Quirks quirks;
    private final MethodVisitor code;
    private final Map<Integer, Label> labels = new HashMap<>();
    private final Map<Integer, Label> gates = new TreeMap<>();
    private final Label dispatch = new Label();
    private final Label exit = new Label();

    private Translator(Region region, Quirks quirks, MethodVisitor code) {
        this.region = region;
        this.quirks = quirks;
        this.code = code;
        region.entries.forEach(entry -> gates.put(entry, new Label()));
    }

    /** The class is hidden, so it is unloaded once nothing refers to the result. */
    static Compiled compile(Region region, Quirks quirks) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", new String[] {
            Type.getInternalName(Compiled.class)
        });
        constructors(type);
        MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "(L" + DRAFT + ";I)I", null, null);
        new Translator(region, quirks, run).body();
        run.visitMaxs(0, 0);
        try {
            return (Compiled) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(type.toByteArray(), quirks, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a recompiled region was refused", impossible);
        }
    }

    /** As a static final record, the quirks are constants to HotSpot. */
    private static void constructors(ClassWriter type) {
        type.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "QUIRKS", QUIRKS.getDescriptor(), null, null);
        MethodVisitor statics = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        statics.visitLdcInsn(new ConstantDynamic(
                "_",
                QUIRKS.getDescriptor(),
                new Handle(
                        Opcodes.H_INVOKESTATIC,
                        "java/lang/invoke/MethodHandles",
                        "classData",
                        "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
                        false)));
        statics.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "QUIRKS", QUIRKS.getDescriptor());
        statics.visitInsn(Opcodes.RETURN);
        statics.visitMaxs(0, 0);
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
    }

    private void body() {
        code.visitLabel(dispatch);
        field("pc", "I");
        code.visitLookupSwitchInsn(
                exit,
                gates.keySet().stream().mapToInt(Integer::intValue).toArray(),
                gates.values().toArray(Label[]::new));
        region.words.keySet().forEach(this::instruction);
        code.visitLabel(exit);
        code.visitVarInsn(Opcodes.ILOAD, BUDGET);
        code.visitInsn(Opcodes.IRETURN);
    }

    private void instruction(int address) {
        Label gate = gates.get(address);
        if (gate != null) {
            code.visitLabel(gate);
            // The mask changes nothing, but stops HotSpot from deleting an idle loop, whose instructions we count as
            // run.
            code.visitVarInsn(Opcodes.ILOAD, BUDGET);
            code.visitLdcInsn(Integer.MAX_VALUE);
            code.visitInsn(Opcodes.IAND);
            code.visitInsn(Opcodes.DUP);
            code.visitVarInsn(Opcodes.ISTORE, BUDGET);
            code.visitLdcInsn(region.longestPath(address));
            code.visitJumpInsn(Opcodes.IF_ICMPLT, exit);
        }
        code.visitLabel(label(address));
        Op op = region.op(address);
        if (op == null) {
            interpret();
        } else {
            call(op, address);
        }
        code.visitIincInsn(BUDGET, -1);
        if (op == null || mayInterrupt(op)) {
            field("interrupted", "Z");
            code.visitJumpInsn(Opcodes.IFNE, exit);
        }
        for (int target : region.successors(address)) {
            if (region.words.containsKey(target)) {
                field("pc", "I");
                code.visitLdcInsn(target);
                code.visitJumpInsn(
                        Opcodes.IF_ICMPEQ, target > address ? label(target) : requireNonNull(gates.get(target)));
            }
        }
        code.visitJumpInsn(Opcodes.GOTO, dispatch);
    }

    /** A write may have hit compiled code. */
    private boolean mayInterrupt(Op op) {
        Row row = op.row();
        return row.effects().contains(Effect.STATUS)
                || row.effects().contains(Effect.FRAME)
                || row.memoryWritten() != Span.NONE
                || (row.quirks().contains(Quirk.DISPLAY_WAIT) && quirks.displayWait() != Quirks.DisplayWait.OFF);
    }

    private void call(Op op, int address) {
        code.visitVarInsn(Opcodes.ALOAD, MACHINE);
        code.visitLdcInsn(region.next(address));
        code.visitFieldInsn(Opcodes.PUTFIELD, DRAFT, "pc", "I");
        code.visitFieldInsn(Opcodes.GETSTATIC, OP, op.name(), "L" + OP + ";");
        code.visitVarInsn(Opcodes.ALOAD, MACHINE);
        code.visitFieldInsn(Opcodes.GETSTATIC, NAME, "QUIRKS", QUIRKS.getDescriptor());
        code.visitLdcInsn(region.word(address));
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, OP, "run", "(L" + DRAFT + ";" + QUIRKS.getDescriptor() + "I)V", false);
    }

    private void interpret() {
        code.visitVarInsn(Opcodes.ALOAD, MACHINE);
        code.visitInsn(Opcodes.DUP);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, DRAFT, "fetch", "()I", false);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, DRAFT, "execute", "(I)V", false);
    }

    private void field(String name, String descriptor) {
        code.visitVarInsn(Opcodes.ALOAD, MACHINE);
        code.visitFieldInsn(Opcodes.GETFIELD, DRAFT, name, descriptor);
    }

    private Label label(int address) {
        return labels.computeIfAbsent(address, unused -> new Label());
    }
}

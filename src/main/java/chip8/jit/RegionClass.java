package chip8.jit;

import chip8.core.Draft;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The class around a region's method. It is hidden, so it is unloaded once nothing refers to it, and it is in the
 * draft's package, like the rows that its code comes from.
 */
final class RegionClass {
    private static final String NAME = Type.getInternalName(Draft.class) + "Region";
    private static final Handle CLASS_DATA_AT = new Handle(
            Opcodes.H_INVOKESTATIC,
            "java/lang/invoke/MethodHandles",
            "classDataAt",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;I)Ljava/lang/Object;",
            false);

    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final List<Object> objects = new ArrayList<>();

    /** The method from a budget to what is left of it. */
    final MethodVisitor code;

    RegionClass() {
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", new String[] {
            Type.getInternalName(IntUnaryOperator.class)
        });
        code = type.visitMethod(Opcodes.ACC_PUBLIC, "applyAsInt", "(I)I", null, null);
    }

    /** An object comes from a static final field, which HotSpot takes for a constant. */
    void push(Object constant) {
        if (constant instanceof Integer) {
            code.visitLdcInsn(constant);
            return;
        }
        if (!objects.contains(constant)) {
            objects.add(constant);
        }
        code.visitFieldInsn(Opcodes.GETSTATIC, NAME, fieldName(objects.indexOf(constant)), descriptor(constant));
    }

    IntUnaryOperator define() {
        code.visitMaxs(0, 0);
        writeStaticFields();
        writeConstructor();
        try {
            return (IntUnaryOperator) MethodHandles.privateLookupIn(Draft.class, MethodHandles.lookup())
                    .defineHiddenClassWithClassData(type.toByteArray(), objects, true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a recompiled region was refused", impossible);
        }
    }

    private void writeStaticFields() {
        MethodVisitor statics = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        for (int index = 0; index < objects.size(); index++) {
            String descriptor = descriptor(objects.get(index));
            type.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, fieldName(index), descriptor, null, null);
            statics.visitLdcInsn(new ConstantDynamic("_", descriptor, CLASS_DATA_AT, index));
            statics.visitFieldInsn(Opcodes.PUTSTATIC, NAME, fieldName(index), descriptor);
        }
        statics.visitInsn(Opcodes.RETURN);
        statics.visitMaxs(0, 0);
    }

    private void writeConstructor() {
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
    }

    private static String fieldName(int index) {
        return "object" + index;
    }

    private static String descriptor(Object constant) {
        return Type.getDescriptor(constant.getClass());
    }
}

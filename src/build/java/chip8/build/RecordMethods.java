package chip8.build;

import static chip8.build.Bytecode.begin;
import static chip8.build.Bytecode.isPrimitive;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.RecordComponentNode;

/** A record's equals and hashCode, with the results that {@link java.lang.runtime.ObjectMethods} gives. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private RecordMethods() {}

    static void write(ClassNode type, String name) {
        if (name.equals("equals")) {
            writeEquals(type);
        } else {
            writeHashCode(type);
        }
    }

    private static void writeEquals(ClassNode type) {
        Type self = Type.getObjectType(type.name);
        GeneratorAdapter code = begin(type, ACC_PUBLIC | ACC_FINAL, "equals", "(Ljava/lang/Object;)Z");
        Label different = code.newLabel();
        code.loadArg(0);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (RecordComponentNode component : components(type)) {
            Type kind = Type.getType(component.descriptor);
            code.loadThis();
            code.getField(self, component.name, kind);
            code.loadArg(0);
            code.checkCast(self);
            code.getField(self, component.name, kind);
            if (isPrimitive(kind)) {
                code.invokeStatic(box(kind), new Method("compare", Type.INT_TYPE, new Type[] {kind, kind}));
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(different);
        code.visitFrame(Opcodes.F_NEW, 0, new Object[0], 0, new Object[0]);
        code.push(false);
        code.returnValue();
    }

    private static void writeHashCode(ClassNode type) {
        GeneratorAdapter code = begin(type, ACC_PUBLIC | ACC_FINAL, "hashCode", "()I");
        code.push(0);
        for (RecordComponentNode component : components(type)) {
            Type kind = Type.getType(component.descriptor);
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(Type.getObjectType(type.name), component.name, kind);
            if (isPrimitive(kind)) {
                code.invokeStatic(box(kind), new Method("hashCode", Type.INT_TYPE, new Type[] {kind}));
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private static List<RecordComponentNode> components(ClassNode type) {
        return type.recordComponents == null ? List.of() : type.recordComponents;
    }

    private static Type box(Type primitive) {
        MethodType getter = MethodType.fromMethodDescriptorString("()" + primitive.getDescriptor(), null);
        return Type.getType(getter.wrap().returnType());
    }
}

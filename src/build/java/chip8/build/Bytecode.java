package chip8.build;

import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;

/** What the writers of code share. */
final class Bytecode {
    private Bytecode() {}

    /** Adds a method, whose code is still to be written. */
    static GeneratorAdapter begin(ClassNode type, int access, String name, String descriptor) {
        return new GeneratorAdapter(access, new Method(name, descriptor), null, null, type);
    }

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}

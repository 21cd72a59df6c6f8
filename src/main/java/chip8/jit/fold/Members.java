package chip8.jit.fold;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the classes, fields and methods that bytecode names. */
final class Members {
    private static final Map<Class<?>, List<MethodNode>> METHODS = new ConcurrentHashMap<>();

    private Members() {}

    static Class<?> type(String internalName) {
        try {
            return Class.forName(Type.getObjectType(internalName).getClassName());
        } catch (ClassNotFoundException impossible) {
            throw new LinkageError(internalName, impossible);
        }
    }

    static Field field(FieldInsnNode access) {
        for (Class<?> type = type(access.owner); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(access.name)) {
                    return field;
                }
            }
        }
        throw new NoSuchFieldError(access.name);
    }

    /** The code that a call on this class runs. */
    static MethodNode method(Class<?> receiver, String name, String descriptor) {
        for (Class<?> type = receiver; type != null; type = type.getSuperclass()) {
            for (MethodNode method : METHODS.computeIfAbsent(type, Members::readMethods)) {
                if (method.name.equals(name) && method.desc.equals(descriptor)) {
                    return method;
                }
            }
        }
        throw new NoSuchMethodError(name + descriptor);
    }

    private static List<MethodNode> readMethods(Class<?> type) {
        try (InputStream file = requireNonNull(type.getResourceAsStream("/" + Type.getInternalName(type) + ".class"))) {
            ClassNode node = new ClassNode();
            new ClassReader(file).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return node.methods;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

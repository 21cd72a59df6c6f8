package chip8.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Does once, to the finished jar, what the JVM would otherwise do at each start; {@code mvn package} runs it. Nothing
 * depends on it but speed: {@code -Dexec.skip} leaves it out.
 */
public final class Prelinker {
    /** Each entry makes the jar slower to open, so code that no start runs keeps its lambdas. */
    private static final Pattern PRELINKED = Pattern.compile(
            "(chip8/(?!editor|check|jit|desktop/(debugger|preferences)).*|org/lwjgl/(system/[^/]*|opengl/GL))\\.class");

    private Prelinker() {}

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Map<String, byte[]> entries = JarEntries.read(jar);
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        entries.replaceAll((name, bytes) -> name.matches("picocli/.*\\.class") ? withStackMaps(bytes) : bytes);
        entries.forEach((name, bytes) -> {
            if (PRELINKED.matcher(name).matches()) {
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(type, 0);
                classes.put(type.name, type);
            }
        });
        for (ClassNode type : List.copyOf(classes.values())) {
            prelink(type, classes);
        }
        for (ClassNode type : classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            entries.put(type.name + ".class", writer.toByteArray());
        }
        JarEntries.write(jar, entries);
    }

    /** picocli is compiled for Java 5, whose classes only the JVM's old, slow verifier can check. */
    private static byte[] withStackMaps(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, 0);
        type.version = Math.max(type.version, Opcodes.V1_8);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.accept(writer);
        return writer.toByteArray();
    }

    /** Replaces the calls for which the JVM would generate code when it first meets them. */
    private static void prelink(ClassNode type, Map<String, ClassNode> classes) {
        ClassNode nest = type.nestHostClass == null ? type : classes.get(type.nestHostClass);
        int lambdas = 0;
        for (MethodNode method : List.copyOf(type.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!(instruction instanceof InvokeDynamicInsnNode call)) {
                    continue;
                }
                if (call.bsm.getName().equals("metafactory")) {
                    ClassNode lambda = new LambdaClass(type.name + "$$Function" + ++lambdas, call).joining(nest);
                    classes.put(lambda.name, lambda);
                    method.instructions.set(
                            call, new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, "of", call.desc));
                } else if (call.bsm.getOwner().endsWith("/ObjectMethods") && !call.name.equals("toString")) {
                    type.methods.remove(method);
                    RecordMethods.write(type, call.name);
                }
            }
        }
    }
}

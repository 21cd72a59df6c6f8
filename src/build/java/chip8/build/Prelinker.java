package chip8.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Does once, to the finished jar, what the JVM would otherwise do at each start; {@code mvn package} runs it. Nothing
 * depends on it but speed: {@code -Dexec.skip} leaves it out.
 */
public final class Prelinker {
    private Prelinker() {}

    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Map<String, byte[]> entries = JarEntries.read(jar);
        entries.replaceAll((name, bytes) -> name.matches("picocli/.*\\.class") ? withStackMaps(bytes) : bytes);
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
}

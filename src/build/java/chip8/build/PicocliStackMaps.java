package chip8.build;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Copies picocli's classes among ours, with stack maps added. They are compiled for Java 5, so the JVM would check them
 * with its old, slow verifier at each start, even with a class archive. The tests and the jar both use the copies.
 */
public final class PicocliStackMaps {
    private PicocliStackMaps() {}

    /** The argument is the folder of the classes. */
    public static void main(String[] args) throws IOException {
        try (JarFile jar = picocliJar()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches("picocli/.*\\.class")) {
                    Path copy = Path.of(args[0], entry.getName());
                    Files.createDirectories(copy.getParent());
                    Files.write(copy, withStackMaps(new ClassReader(jar.getInputStream(entry))));
                }
            }
        }
    }

    /** The class path may also hold the copies of an earlier build. */
    private static JarFile picocliJar() throws IOException {
        ClassLoader loader = PicocliStackMaps.class.getClassLoader();
        for (URL place : Collections.list(loader.getResources("picocli/CommandLine.class"))) {
            if (place.openConnection() instanceof JarURLConnection jar) {
                jar.setUseCaches(false);
                return jar.getJarFile();
            }
        }
        throw new IOException("picocli's jar is not on the class path");
    }

    private static byte[] withStackMaps(ClassReader original) {
        ClassNode type = new ClassNode();
        original.accept(type, 0);
        type.version = Math.max(type.version, Opcodes.V1_8);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.accept(writer);
        return writer.toByteArray();
    }
}

package chip8.cli.start;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads our own classes straight from the jar, and leaves the libraries to its parent. The JDK's loader first searches
 * the JDK for each class, then makes it a URL and checks it against the manifest.
 */
final class DirectLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;
    private final @Nullable String version;

    DirectLoader(ZipFile jar, @Nullable String version, ClassLoader parent) {
        super(parent);
        this.jar = jar;
        this.version = version;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isLoadedHere(name)) {
            return Class.forName(name, false, getParent());
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    /** ImGui's too: a native library can belong to one loader only, and we try ImGui's before ImGui loads it. */
    private static boolean isLoadedHere(String name) {
        return name.startsWith("chip8.") || name.startsWith("imgui.");
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream file = jar.getInputStream(entry)) {
            byte[] bytes = file.readNBytes((int) entry.getSize());
            giveVersionTo(name.substring(0, name.lastIndexOf('.')));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException problem) {
            throw new ClassNotFoundException(name, problem);
        }
    }

    private synchronized void giveVersionTo(String packageName) {
        if (getDefinedPackage(packageName) == null) {
            definePackage(packageName, null, null, null, null, version, null, null);
        }
    }
}

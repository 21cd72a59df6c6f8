package chip8.desktop.system;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.lwjgl.Version;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.SharedLibrary;

/** Sets the native libraries up, before the first of them is touched. */
public final class Natives {
    private static final int FIRST_JAVA_THAT_WARNS_OF_UNSAFE = 24;
    private static final int FIRST_JAVA_WITH_LWJGL_FFM = 25;

    private Natives() {}

    public static void prepare() {
        // Newer Javas warn about sun.misc.Unsafe.
        System.setProperty("joml.nounsafe", "true");
        // The libraries come from our own jar, so hashing them would only cost time.
        Configuration.DISABLE_HASH_CHECKS.set(true);
        // LWJGL would look up each function of every version and extension that the driver has. We use only 3.3's.
        Configuration.OPENGL_MAXVERSION.set("3.3");
        Predicate<String> isExtension = name -> !name.startsWith("OpenGL");
        Configuration.OPENGL_EXTENSION_FILTER.set(isExtension);
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_LWJGL_FFM) {
            Configuration.MEMORY_BACKEND.set("org.lwjgl.system.MemoryBackendFFM");
        } else if (Runtime.version().feature() == FIRST_JAVA_THAT_WARNS_OF_UNSAFE) {
            skipUnsafeWarning();
        }
        // LWJGL's usual folder has both in its path, and its next choice is the working folder.
        LibraryFolder.insteadOf(System.getProperty("java.io.tmpdir") + System.getProperty("user.name"))
                .map(folder -> folder.resolve("lwjgl-" + Version.getVersion()).toString())
                .ifPresent(Configuration.SHARED_LIBRARY_EXTRACT_PATH::set);
    }

    /** On Java 24 LWJGL has only Unsafe, and a jar cannot give the option that allows it. Java warns only once. */
    private static void skipUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException otherJava) {
            // The warning does no harm.
        }
    }

    /** ImGui would unpack its library at each start. If no copy can be kept, it still does. */
    public static void cacheImGui(Path cache) {
        String name = System.mapLibraryName("imgui-java64");
        URL resource = Natives.class.getResource("/io/imgui/java/native-bin/" + name);
        if (resource == null) {
            return;
        }
        try {
            long size = resource.openConnection().getContentLengthLong();
            Path folder = LibraryFolder.insteadOf(cache.toAbsolutePath().toString())
                    .orElse(cache)
                    .resolve("imgui-" + size);
            Path file = folder.resolve(name);
            if (!Files.exists(file) || Files.size(file) != size) {
                SafeFiles.createFolder(folder);
                SafeFiles.write(file, SafeFiles.resource("/io/imgui/java/native-bin/" + name));
            }
            System.load(file.toAbsolutePath().toString());
            System.setProperty("imgui.library.path", folder.toString());
        } catch (IOException | UnusableException | UnsatisfiedLinkError unusable) {
            // A home that is read-only, or from which no code may run.
        }
    }

    /** On a machine without a sound card, ALSA fills standard error. Any function that does nothing will do as its handler. */
    public static void quietenAlsa() {
        if (OperatingSystem.CURRENT == OperatingSystem.LINUX) {
            try {
                SharedLibrary alsa = APIUtil.apiCreateLibrary("libasound.so.2");
                JNI.invokePI(
                        APIUtil.apiGetFunctionAddress(alsa, "snd_asoundlib_version"),
                        APIUtil.apiGetFunctionAddress(alsa, "snd_lib_error_set_handler"));
            } catch (UnsatisfiedLinkError absent) {
                // Then there is nobody to complain.
            }
        }
    }
}

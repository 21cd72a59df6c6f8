package chip8.desktop;

import org.lwjgl.system.Configuration;

/** Sets the native libraries up, before the first of them is touched. */
final class Natives {
    private static final int FIRST_JAVA_WITH_LWJGL_FFM = 25;

    private Natives() {}

    static void prepare() {
        // Newer Javas warn about sun.misc.Unsafe.
        System.setProperty("joml.nounsafe", "true");
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_LWJGL_FFM) {
            Configuration.MEMORY_BACKEND.set("org.lwjgl.system.MemoryBackendFFM");
        }
    }
}

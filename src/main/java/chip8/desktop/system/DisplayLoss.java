package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;

import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.SharedLibrary;

/**
 * When the X server goes away, Xlib ends the process without running Java's shutdown hooks. This saves first. Under
 * Wayland, GLFW asks the window to close, so nothing is needed.
 */
public final class DisplayLoss {
    private static volatile Runnable save = () -> {};

    private DisplayLoss() {}

    /** What to do before the process ends. It must not use the window. */
    public static void beforeExit(Runnable saving) {
        save = saving;
    }

    /** Must be called again after GTK has started, which sets a handler of its own. */
    static void watch() {
        if (glfwGetPlatform() == GLFW_PLATFORM_X11) {
            try {
                SharedLibrary xlib = APIUtil.apiCreateLibrary("libX11.so.6");
                long exit = APIUtil.apiGetFunctionAddress(xlib, "_exit");
                JNI.invokePP(
                        NativeCallback.of(() -> saveAndExit(exit)),
                        APIUtil.apiGetFunctionAddress(xlib, "XSetIOErrorHandler"));
            } catch (UnsatisfiedLinkError otherName) {
                // Some BSDs name the library differently. Games still play there.
            }
        }
    }

    /** Ends with C's {@code _exit}, because {@link System#exit} hangs while this thread is inside Xlib. */
    private static void saveAndExit(long exit) {
        try {
            System.err.println("chip8: the display was lost");
            save.run();
        } finally {
            JNI.invokeV(1, exit);
        }
    }
}

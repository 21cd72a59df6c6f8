package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;

import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.SharedLibrary;

/**
 * When the X server goes away, Xlib ends the process without running Java's shutdown hooks, which save the game. This
 * ends it through Java instead. Under Wayland, GLFW asks the window to close, so nothing is needed.
 */
final class DisplayLoss {
    private static final long HANDLER = NativeCallback.of(DisplayLoss::exit);

    private DisplayLoss() {}

    /** Must be called again after GTK has started, which sets a handler of its own. */
    static void watch() {
        if (glfwGetPlatform() == GLFW_PLATFORM_X11) {
            try {
                SharedLibrary xlib = APIUtil.apiCreateLibrary("libX11.so.6");
                JNI.invokePP(HANDLER, APIUtil.apiGetFunctionAddress(xlib, "XSetIOErrorHandler"));
            } catch (UnsatisfiedLinkError otherName) {
                // Some BSDs name the library differently. Games still play there.
            }
        }
    }

    /** Xlib does not let its handler return. */
    private static void exit() {
        System.err.println("chip8: the display was lost");
        System.exit(1);
    }
}

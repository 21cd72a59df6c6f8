package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_AUTO_ICONIFY;
import static org.lwjgl.glfw.GLFW.GLFW_COCOA_CHDIR_RESOURCES;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_NO_ERROR;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_NULL;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.GLFW_WAYLAND_APP_ID;
import static org.lwjgl.glfw.GLFW.GLFW_X11_CLASS_NAME;
import static org.lwjgl.glfw.GLFW.GLFW_X11_INSTANCE_NAME;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPlatformSupported;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowHintString;

import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;

/** Starts GLFW and OpenGL, or says what this computer lacks. */
final class Glfw {
    private Glfw() {}

    static void start() {
        try {
            if (OperatingSystem.CURRENT == OperatingSystem.MAC) {
                glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
                FinderFiles.listen();
            }
            if (System.getenv("WAYLAND_DISPLAY") == null && glfwPlatformSupported(GLFW_PLATFORM_X11)) {
                // Otherwise GLFW tries Wayland first, whose library complains on standard error.
                glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
            }
            if (!glfwInit()) {
                throw new UnavailableException("cannot open a display: " + lastError());
            }
        } catch (LinkageError problem) {
            throw new UnavailableException(
                    "cannot load the window library; this jar may be for another system: " + problem.getMessage());
        }
        // GLFW falls back to its null platform where it finds neither X11 nor Wayland.
        if (glfwGetPlatform() == GLFW_PLATFORM_NULL) {
            throw new UnavailableException("cannot open a display: none was found");
        }
        DisplayLoss.watch();
    }

    /** The handle of a hidden window, whose OpenGL 3.3 context is current. */
    static long createWindow() {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        glfwWindowHint(GLFW_AUTO_ICONIFY, OperatingSystem.CURRENT.keepsFullScreenOnTop() ? GLFW_TRUE : GLFW_FALSE);
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHintString(GLFW_X11_CLASS_NAME, "chip8");
        glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "chip8");
        glfwWindowHintString(GLFW_WAYLAND_APP_ID, "chip8");
        long handle = glfwCreateWindow(64, 32, "chip8", 0, 0);
        if (handle == 0) {
            throw new UnavailableException("cannot get OpenGL 3.3; update the graphics driver: " + lastError());
        }
        glfwMakeContextCurrent(handle);
        try {
            GL.createCapabilities();
        } catch (LinkageError | IllegalStateException problem) {
            throw new UnavailableException("cannot load OpenGL; install the graphics driver: " + problem.getMessage());
        }
        glfwSwapInterval(0);
        return handle;
    }

    /** Wayland refuses calls about a window's position and icon. */
    static boolean isWayland() {
        return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
    }

    private static String lastError() {
        PointerBuffer description = BufferUtils.createPointerBuffer(1);
        return glfwGetError(description) == GLFW_NO_ERROR ? "no reason given" : description.getStringUTF8(0);
    }
}

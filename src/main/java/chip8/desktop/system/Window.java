package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_COCOA;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowIcon;
import static org.lwjgl.glfw.GLFW.glfwSetWindowIconifyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSizeLimits;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.glfw.GLFWVidMode;

/** The GLFW window with its OpenGL 3.3 context. */
public final class Window implements AutoCloseable {
    private final long handle;
    private final int[] first = new int[1];
    private final int[] second = new int[1];
    private @Nullable Area windowed;
    private String title = "";
    private boolean minimised;

    /** Opens hidden. */
    public Window() {
        Glfw.start();
        handle = Glfw.createWindow();
        glfwSetWindowIconifyCallback(handle, (window, iconified) -> minimised = iconified);
        glfwSetWindowSizeLimits(handle, 64, 32, GLFW_DONT_CARE, GLFW_DONT_CARE);
    }

    public long handle() {
        return handle;
    }

    /** Shows the window in the middle of the main monitor, at a size in unscaled pixels or as much of it as fits. */
    public void show(int width, int height) {
        float scale = contentScale() / pixelsPerPoint();
        place(Math.round(width * scale), Math.round(height * scale));
        glfwShowWindow(handle);
    }

    /** 2 on a monitor whose pixels are half the usual size. */
    public float contentScale() {
        float[] scale = new float[1];
        glfwGetWindowContentScale(handle, scale, null);
        return Math.max(1, scale[0]);
    }

    /** More than 1 where the window system measures in points, as macOS and Wayland do. */
    public float pixelsPerPoint() {
        int pixels = area().width();
        glfwGetWindowSize(handle, first, second);
        return first[0] == 0 || pixels == 0 ? 1 : (float) pixels / first[0];
    }

    public boolean isMinimised() {
        return minimised;
    }

    /** Takes the ARGB pixels that a function of x and y gives. */
    public void setIcon(int size, IntBinaryOperator argb) {
        if (isWayland() || glfwGetPlatform() == GLFW_PLATFORM_COCOA) {
            return;
        }
        ByteBuffer rgba = BufferUtils.createByteBuffer(4 * size * size).order(ByteOrder.BIG_ENDIAN);
        for (int at = 0; at < size * size; at++) {
            rgba.putInt(4 * at, Integer.rotateLeft(argb.applyAsInt(at % size, at / size), 8));
        }
        GLFWImage.Buffer images = GLFWImage.create(1);
        images.get(0).set(size, size, rgba);
        glfwSetWindowIcon(handle, images);
    }

    private void place(int width, int height) {
        long monitor = glfwGetPrimaryMonitor();
        if (monitor == 0) {
            glfwSetWindowSize(handle, width, height);
            return;
        }
        Area desk = Monitors.workArea(monitor);
        int fittedWidth = Math.min(width, desk.width());
        int fittedHeight = Math.min(height, desk.height());
        glfwSetWindowSize(handle, fittedWidth, fittedHeight);
        if (!isWayland()) {
            glfwSetWindowPos(
                    handle, desk.x() + (desk.width() - fittedWidth) / 2, desk.y() + (desk.height() - fittedHeight) / 2);
        }
    }

    /** Wayland refuses calls about a window's position and icon. */
    private static boolean isWayland() {
        return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
    }

    /** In the framebuffer's pixels. */
    public Area area() {
        glfwGetFramebufferSize(handle, first, second);
        return new Area(0, 0, first[0], second[0]);
    }

    public void setTitle(String text) {
        if (!text.equals(title)) {
            title = text;
            glfwSetWindowTitle(handle, text);
        }
    }

    public boolean isFullscreen() {
        return windowed != null;
    }

    public void toggleFullscreen() {
        if (windowed != null) {
            glfwSetWindowMonitor(
                    handle, 0, windowed.x(), windowed.y(), windowed.width(), windowed.height(), GLFW_DONT_CARE);
            windowed = null;
            return;
        }
        Area bounds = bounds();
        long monitor = Monitors.at(bounds.x() + bounds.width() / 2, bounds.y() + bounds.height() / 2);
        GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
        if (mode != null) {
            windowed = bounds;
            glfwSetWindowMonitor(handle, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
        }
    }

    private Area bounds() {
        int[] x = new int[1];
        int[] y = new int[1];
        if (!isWayland()) {
            glfwGetWindowPos(handle, x, y);
        }
        glfwGetWindowSize(handle, first, second);
        return new Area(x[0], y[0], first[0], second[0]);
    }

    public boolean shouldClose() {
        return glfwWindowShouldClose(handle);
    }

    public void requestClose() {
        glfwSetWindowShouldClose(handle, true);
    }

    public void present() {
        glfwSwapBuffers(handle);
    }

    @Override
    public void close() {
        glfwDestroyWindow(handle);
        glfwTerminate();
    }

    /** Makes the window at least so large, in unscaled pixels. */
    public void growTo(int width, int height) {
        float scale = contentScale() / pixelsPerPoint();
        Area now = bounds();
        if (!isFullscreen() && (now.width() < width * scale || now.height() < height * scale)) {
            place(Math.max(now.width(), Math.round(width * scale)), Math.max(now.height(), Math.round(height * scale)));
        }
    }
}

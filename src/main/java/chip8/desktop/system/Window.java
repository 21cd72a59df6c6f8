package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_COCOA;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowIcon;
import static org.lwjgl.glfw.GLFW.glfwSetWindowIconifyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntBinaryOperator;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWImage;

/** The GLFW window with its OpenGL 3.3 context. */
public final class Window implements AutoCloseable {
    private final long handle;
    private final int[] first = new int[1];
    private final int[] second = new int[1];
    private final WindowBounds bounds;
    private String title = "";
    private boolean minimised;

    /** Opens hidden. */
    public Window() {
        Glfw.start();
        handle = Glfw.createWindow();
        glfwSetWindowIconifyCallback(handle, (window, iconified) -> minimised = iconified);
        bounds = new WindowBounds(handle, () -> contentScale() / pixelsPerPoint());
        FileDialogs.belongTo(this);
    }

    public long handle() {
        return handle;
    }

    public WindowBounds bounds() {
        return bounds;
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
        if (Glfw.isWayland() || glfwGetPlatform() == GLFW_PLATFORM_COCOA) {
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
        return bounds.fullScreen().isOn();
    }

    public void toggleFullscreen() {
        bounds.fullScreen().toggle();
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
        FileDialogs.belongTo(null);
        glfwDestroyWindow(handle);
        glfwTerminate();
    }

    /** Makes the window at least so large, in unscaled pixels. */
    public void growTo(int width, int height) {
        bounds.growTo(width, height);
    }
}

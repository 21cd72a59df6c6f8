package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWVidMode;

/** GLFW's full screen, on the monitor that the window's middle is on. */
final class MonitorFullScreen implements FullScreen {
    private final long handle;
    private final Supplier<Area> place;
    private @Nullable Area windowed;

    MonitorFullScreen(long handle, Supplier<Area> place) {
        this.handle = handle;
        this.place = place;
    }

    @Override
    public boolean isOn() {
        return windowed != null;
    }

    @Override
    public void toggle() {
        if (windowed != null) {
            glfwSetWindowMonitor(
                    handle, 0, windowed.x(), windowed.y(), windowed.width(), windowed.height(), GLFW_DONT_CARE);
            windowed = null;
            return;
        }
        Area now = place.get();
        long monitor = Monitors.at(now.x() + now.width() / 2, now.y() + now.height() / 2);
        GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
        if (mode != null) {
            windowed = now;
            glfwSetWindowMonitor(handle, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
        }
    }

    @Override
    public boolean hidesDialogs() {
        return isOn();
    }
}

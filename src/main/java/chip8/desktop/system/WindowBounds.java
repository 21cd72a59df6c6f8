package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_ICONIFIED;
import static org.lwjgl.glfw.GLFW.GLFW_MAXIMIZED;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwGetWindowFrameSize;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwMaximizeWindow;
import static org.lwjgl.glfw.GLFW.glfwSetWindowContentScaleCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMaximizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSizeLimits;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The window's size and place: its minimum, full screen, and where the user has put it. */
public final class WindowBounds {
    /** Every dialog is whole at this size, in unscaled pixels. */
    public static final int MIN_WIDTH = 640;

    public static final int MIN_HEIGHT = 400;

    private final long handle;
    private final DoubleSupplier unitsPerPixel;
    private final FullScreen fullScreen;
    private int minWidth = MIN_WIDTH;
    private int minHeight = MIN_HEIGHT;
    private @Nullable Placement opened;
    private volatile @Nullable Placement latest;
    private boolean moved;

    WindowBounds(long handle, DoubleSupplier unitsPerPixel) {
        this.handle = handle;
        this.unitsPerPixel = unitsPerPixel;
        fullScreen = OperatingSystem.CURRENT == OperatingSystem.MAC
                ? MacFullScreen.of(handle)
                : new MonitorFullScreen(handle, this::now);
        glfwSetWindowPosCallback(handle, (window, x, y) -> moved = true);
        glfwSetWindowSizeCallback(handle, (window, width, height) -> moved = true);
        glfwSetWindowMaximizeCallback(handle, (window, maximised) -> moved = true);
        glfwSetWindowContentScaleCallback(handle, (window, x, y) -> limit(now()));
    }

    /** Shows the window in the middle of the main monitor, at a size in unscaled pixels or as much of it as fits. */
    public void show(int width, int height) {
        open(new Placement(
                desk().centre(scaled(Math.max(width, minWidth)), scaled(Math.max(height, minHeight))), false));
    }

    /** The same for a size that the user has asked for, which may be below the usual minimum. */
    public void showExactly(int width, int height) {
        minWidth = Math.min(MIN_WIDTH, width);
        minHeight = Math.min(MIN_HEIGHT, height);
        show(width, height);
    }

    /** Shows the window where it was left, or as near to that as today's monitors allow. */
    public void show(Placement left) {
        open(new Placement(desk().fit(atLeast(left.area(), minWidth, minHeight)), left.maximised()));
    }

    private void open(Placement placement) {
        limit(placement.area());
        place(placement.area());
        if (placement.maximised()) {
            glfwMaximizeWindow(handle);
        }
        glfwShowWindow(handle);
        opened = placement;
        latest = placement;
    }

    /** Makes the window at least so large, in unscaled pixels. */
    public void growTo(int width, int height) {
        Area now = now();
        Area grown = atLeast(now, width, height);
        if (!fullScreen.isOn() && !has(GLFW_MAXIMIZED) && !grown.equals(now)) {
            place(desk().fit(grown));
        }
    }

    /** Notes where the window is, for it cannot be asked once the display is lost. */
    public void follow() {
        Placement before = latest;
        if (moved && before != null && !fullScreen.isOn() && !has(GLFW_ICONIFIED)) {
            boolean maximised = has(GLFW_MAXIMIZED);
            latest = new Placement(maximised ? before.area() : now(), maximised);
        }
        moved = false;
    }

    /** Where the window is, unless that is where it opened. It may be called from any thread. */
    public Optional<Placement> changed() {
        return Optional.ofNullable(latest).filter(placement -> !placement.equals(opened));
    }

    FullScreen fullScreen() {
        return fullScreen;
    }

    /** On a monitor that is too small for the minimum, the window's room on it is the minimum. */
    private void limit(Area near) {
        Area least = desk().fit(new Area(near.x(), near.y(), scaled(minWidth), scaled(minHeight)));
        glfwSetWindowSizeLimits(handle, least.width(), least.height(), GLFW_DONT_CARE, GLFW_DONT_CARE);
    }

    /** The move comes first, as Windows resizes a window that arrives on a monitor of another scale. */
    private void place(Area area) {
        if (!Glfw.isWayland()) {
            glfwSetWindowPos(handle, area.x(), area.y());
        }
        glfwSetWindowSize(handle, area.width(), area.height());
    }

    private Area atLeast(Area area, int width, int height) {
        return new Area(
                area.x(), area.y(), Math.max(area.width(), scaled(width)), Math.max(area.height(), scaled(height)));
    }

    private int scaled(int pixels) {
        return (int) Math.round(pixels * unitsPerPixel.getAsDouble());
    }

    private boolean has(int attribute) {
        return glfwGetWindowAttrib(handle, attribute) == GLFW_TRUE;
    }

    private Desk desk() {
        int[][] sides = new int[4][1];
        glfwGetWindowFrameSize(handle, sides[0], sides[1], sides[2], sides[3]);
        return new Desk(Monitors.workAreas(), new Desk.Frame(sides[0][0], sides[1][0], sides[2][0], sides[3][0]));
    }

    private Area now() {
        int[][] values = new int[4][1];
        if (!Glfw.isWayland()) {
            glfwGetWindowPos(handle, values[0], values[1]);
        }
        glfwGetWindowSize(handle, values[2], values[3]);
        return new Area(values[0][0], values[1][0], values[2][0], values[3][0]);
    }
}

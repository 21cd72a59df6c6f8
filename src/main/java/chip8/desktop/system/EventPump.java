package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;

import org.jspecify.annotations.Nullable;

/**
 * Asks GLFW for events. Windows does not return from that while the window is moved or resized, nor macOS while it is
 * resized, so frames are then made from within the call.
 */
public final class EventPump {
    private final Runnable frame;
    private final @Nullable WindowsTimer timer;
    private boolean pumping;

    /**
     * @param damaged told when the window must be drawn again
     * @param frame called, perhaps more often than frames are due, while the system holds the thread
     */
    public EventPump(Window window, Runnable damaged, Runnable frame) {
        this.frame = frame;
        timer = OperatingSystem.CURRENT == OperatingSystem.WINDOWS ? new WindowsTimer(this::whileHeld) : null;
        glfwSetWindowRefreshCallback(window.handle(), handle -> {
            damaged.run();
            whileHeld();
        });
    }

    public void poll() {
        // A window that is only moved is not damaged, so a timer keeps the game going.
        pump(timer == null ? () -> glfwPollEvents() : () -> timer.during(() -> glfwPollEvents()));
    }

    public void await(double seconds) {
        pump(() -> glfwWaitEventsTimeout(seconds));
    }

    /** Ends a wait. Any thread may call it while the window is open. */
    public static void wake() {
        glfwPostEmptyEvent();
    }

    private void pump(Runnable call) {
        pumping = true;
        try {
            call.run();
        } finally {
            pumping = false;
        }
    }

    private void whileHeld() {
        // A file dialog holds the thread too, but behind it the game must wait.
        if (pumping && OperatingSystem.CURRENT.holdsEventsWhileDragging() && !FileDialogs.isOpen()) {
            pumping = false;
            try {
                frame.run();
            } finally {
                pumping = true;
            }
        }
    }
}

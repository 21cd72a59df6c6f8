package chip8.desktop.input;

import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;

import imgui.ImGui;

/** Hands ImGui all of a frame's scrolling at once. Version 1.87 takes one step a frame, and so lags seconds behind a fast wheel. */
public final class Wheel {
    private double across;
    private double down;

    /** Call this after ImGui has set its own callbacks. */
    public void takeOver(long window) {
        glfwSetScrollCallback(window, (handle, x, y) -> {
            across += x;
            down += y;
        });
    }

    public boolean hasTurned() {
        return across != 0 || down != 0;
    }

    public void send() {
        if (hasTurned()) {
            ImGui.getIO().addMouseWheelEvent((float) across, (float) down);
        }
        across = 0;
        down = 0;
    }
}

package chip8.desktop.system;

import static org.lwjgl.glfw.GLFW.glfwGetMonitorWorkarea;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;

import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;

/** Where the monitors lie on the desktop. */
final class Monitors {
    private Monitors() {}

    static Area workArea(long monitor) {
        int[][] values = new int[4][1];
        glfwGetMonitorWorkarea(monitor, values[0], values[1], values[2], values[3]);
        return new Area(values[0][0], values[1][0], values[2][0], values[3][0]);
    }

    /** The main monitor's comes first. */
    static List<Area> workAreas() {
        PointerBuffer monitors = glfwGetMonitors();
        return monitors == null
                ? List.of()
                : IntStream.range(0, monitors.limit())
                        .mapToObj(index -> workArea(monitors.get(index)))
                        .toList();
    }

    static long at(int x, int y) {
        PointerBuffer monitors = glfwGetMonitors();
        for (int index = 0; monitors != null && index < monitors.limit(); index++) {
            if (workArea(monitors.get(index)).contains(x, y)) {
                return monitors.get(index);
            }
        }
        return glfwGetPrimaryMonitor();
    }
}

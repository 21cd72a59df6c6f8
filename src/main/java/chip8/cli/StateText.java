package chip8.cli;

import chip8.core.Cells;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.Status;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.StringJoiner;

/** A state as text. */
final class StateText {
    private StateText() {}

    /** The line that {@code --dump} writes. */
    static String json(State state) {
        StringJoiner rows = new StringJoiner("\",\"", "[\"", "\"]");
        for (int y = 0; y < state.screen().height(); y++) {
            rows.add(state.screen().row(y));
        }
        return "{\"frame\":" + state.clock().frame() + ",\"status\":\"" + status(state.status())
                + "\",\"instructions\":" + state.clock().instructions()
                + ",\"pc\":" + state.pc() + ",\"i\":" + state.i() + ",\"v\":" + array(state.v()) + ",\"stack\":"
                + array(state.stack())
                + ",\"dt\":" + state.delayTimer() + ",\"st\":" + state.soundTimer() + ",\"screen\":" + rows + "}";
    }

    private static String array(Cells cells) {
        return Arrays.toString(cells.toArray()).replace(" ", "");
    }

    private static String status(Status status) {
        if (status.isFinal()) {
            return status instanceof Status.Fault ? "fault" : "exited";
        }
        return status instanceof Status.Waiting ? "waiting" : "running";
    }

    /** A line a row and a character a pixel. */
    static void print(Screen screen, PrintWriter out) {
        for (int y = 0; y < screen.height(); y++) {
            out.println(screen.row(y)
                    .replace('0', '.')
                    .replace('1', '#')
                    .replace('2', '+')
                    .replace('3', '@'));
        }
    }
}

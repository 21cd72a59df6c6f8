package chip8.cli;

import chip8.core.Cells;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.Status;
import chip8.io.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** A state as text. */
final class StateText {
    private StateText() {}

    private record Dump(
            long frame,
            String status,
            long instructions,
            int pc,
            int i,
            List<Integer> v,
            List<Integer> stack,
            int dt,
            int st,
            List<String> screen) {}

    /** The line that {@code --dump} writes. */
    static String json(State state) {
        Screen screen = state.screen();
        return Json.line(new Dump(
                state.clock().frame(),
                status(state.status()),
                state.clock().instructions(),
                state.pc(),
                state.i(),
                list(state.v()),
                list(state.stack()),
                state.delayTimer(),
                state.soundTimer(),
                IntStream.range(0, screen.height()).mapToObj(screen::row).toList()));
    }

    private static List<Integer> list(Cells cells) {
        return IntStream.of(cells.toArray()).boxed().toList();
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

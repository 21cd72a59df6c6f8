package chip8.cli.output;

import chip8.core.Cells;
import chip8.core.Screen;
import chip8.core.State;
import chip8.core.Status;
import chip8.play.ScreenText;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HexFormat;

/** A state as text. */
public final class StateText {
    private StateText() {}

    /** The line that {@code --dump} writes. It is streamed, as setting up Gson's binding would slow every short run. */
    public static String json(State state) {
        StringWriter line = new StringWriter();
        try (JsonWriter json = new JsonWriter(line)) {
            json.beginObject();
            json.name("frame").value(state.clock().frame());
            json.name("status").value(status(state.status()));
            json.name("instructions").value(state.clock().instructions());
            json.name("pc").value(state.pc());
            json.name("i").value(state.i());
            writeArray(json.name("v"), state.v());
            writeArray(json.name("stack"), state.stack());
            json.name("dt").value(state.delayTimer());
            json.name("st").value(state.soundTimer());
            json.name("screen").beginArray();
            for (int y = 0; y < state.screen().height(); y++) {
                json.value(state.screen().row(y));
            }
            json.endArray();
            if (state.screen().hasColors()) {
                writeColors(json.name("rgb"), state.screen());
            }
            json.endObject();
        } catch (IOException impossible) {
            throw new IllegalStateException("writing to a string cannot fail", impossible);
        }
        return line.toString();
    }

    private static void writeArray(JsonWriter json, Cells cells) throws IOException {
        json.beginArray();
        for (int value : cells.toArray()) {
            json.value(value);
        }
        json.endArray();
    }

    /** A string a row, and six hex digits a pixel. */
    private static void writeColors(JsonWriter json, Screen screen) throws IOException {
        HexFormat hex = HexFormat.of().withUpperCase();
        json.beginArray();
        for (int y = 0; y < screen.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < screen.width(); x++) {
                row.append(hex.toHexDigits(screen.rgb(x, y), 6));
            }
            json.value(row.toString());
        }
        json.endArray();
    }

    private static String status(Status status) {
        if (status.isFinal()) {
            return status instanceof Status.Fault ? "fault" : "exited";
        }
        return status instanceof Status.Waiting ? "waiting" : "running";
    }

    /** A line a row and a character a pixel. */
    public static void print(Screen screen, PrintWriter out) {
        ScreenText.lines(screen).forEach(out::println);
    }
}

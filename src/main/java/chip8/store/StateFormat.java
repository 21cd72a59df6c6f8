package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.core.Clock;
import chip8.core.Memory;
import chip8.core.Screen;
import chip8.core.Sound;
import chip8.core.State;
import chip8.core.Status;
import chip8.io.Json;
import chip8.io.Numbers;
import chip8.rom.Choices;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** A {@link SavedState} as JSON. docs/files.md describes it. */
final class StateFormat {
    private StateFormat() {}

    static void write(JsonObject into, SavedState saved) {
        into.addProperty("rom", saved.sha1());
        into.addProperty("title", saved.title());
        into.addProperty("time", saved.time().getEpochSecond());
        Fields.putChoices(into, saved.machine());
        JsonObject state = json(saved.state());
        into.addProperty("crc32", checksum(state));
        into.add("state", state);
    }

    static SavedState read(JsonObject from) {
        JsonObject json = Json.object(from.get("state"));
        if (Fields.number(from, "crc32", 0, 0xFFFF_FFFFL) != checksum(json)) {
            throw new IllegalArgumentException("its checksum is wrong");
        }
        Choices machine = Fields.choices(from);
        State state = state(json);
        if (machine.platform() == null
                || machine.platform().memorySize() != state.memory().size()) {
            throw new IllegalArgumentException("its memory is not that of its platform");
        }
        return new SavedState(
                Json.text(from.get("rom")),
                Json.text(from.get("title")),
                Instant.ofEpochSecond(Fields.number(from, "time", 0, 1L << 40)),
                machine,
                state);
    }

    private static long checksum(JsonObject state) {
        CRC32 crc = new CRC32();
        crc.update(state.toString().getBytes(UTF_8));
        return crc.getValue();
    }

    private static JsonObject json(State state) {
        JsonObject json = new JsonObject();
        json.addProperty("pc", state.pc());
        json.addProperty("i", state.i());
        json.add("v", Fields.array(state.v()));
        json.add("stack", Fields.array(state.stack()));
        json.addProperty("dt", state.delayTimer());
        json.addProperty("st", state.soundTimer());
        json.addProperty("keys", state.keys());
        json.addProperty("random", state.random());
        json.addProperty("status", status(state.status()));
        json.add("flags", Fields.array(state.flags()));
        json.addProperty("planes", state.planes());
        json.addProperty("audible", state.sound().audible());
        json.add("pattern", Fields.array(state.sound().pattern()));
        json.addProperty("pitch", state.sound().pitch());
        json.addProperty("frame", state.clock().frame());
        json.addProperty("instructions", state.clock().instructions());
        json.addProperty("ticks", state.clock().ticks());
        json.addProperty("budget", state.clock().budget());
        json.addProperty("cycles", state.clock().cycles());
        json.add("host", Fields.array(state.host()));
        json.addProperty("hires", state.screen().hires());
        json.add(
                "screen",
                Fields.array(IntStream.range(0, state.screen().height())
                        .mapToObj(state.screen()::row)
                        .toList()));
        json.addProperty(
                "memory", Base64.getEncoder().encodeToString(state.memory().toArray()));
        return json;
    }

    private static State state(JsonObject json) {
        ToIntFunction<String> number = name -> Fields.integer(json, name);
        ToLongFunction<String> count = name -> Fields.number(json, name, 0, Long.MAX_VALUE);
        return new State(
                Memory.of(Base64.getDecoder().decode(Json.text(json.get("memory")))),
                Fields.cells(json, "v"),
                number.applyAsInt("i"),
                number.applyAsInt("pc"),
                Fields.cells(json, "stack"),
                number.applyAsInt("dt"),
                number.applyAsInt("st"),
                screen(Json.texts(json.get("screen")), Fields.flag(json.get("hires"))),
                number.applyAsInt("keys"),
                number.applyAsInt("random"),
                status(Json.text(json.get("status"))),
                Fields.cells(json, "flags"),
                number.applyAsInt("planes"),
                new Sound(Fields.flag(json.get("audible")), Fields.cells(json, "pattern"), number.applyAsInt("pitch")),
                new Clock(
                        count.applyAsLong("frame"),
                        count.applyAsLong("instructions"),
                        count.applyAsLong("ticks"),
                        number.applyAsInt("budget"),
                        number.applyAsInt("cycles")),
                Fields.cells(json, "host"));
    }

    private static Screen screen(List<String> rows, boolean hires) {
        if (rows.stream().map(String::length).distinct().count() != 1) {
            throw new IllegalArgumentException("its screen is no rectangle");
        }
        return Screen.of(
                rows.get(0).length(), rows.size(), hires, (x, y) -> rows.get(y).charAt(x) - '0');
    }

    private static String status(Status status) {
        if (status instanceof Status.Fault fault) {
            return "fault " + fault.cause() + " " + fault.opcode();
        } else if (status instanceof Status.Waiting waiting) {
            return "waiting " + waiting.register();
        }
        return status.isFinal() ? "exited" : status instanceof Status.InRoutine ? "routine" : "running";
    }

    private static Status status(String text) {
        List<String> words = List.of((text + "  ").split(" ", -1));
        return switch (words.get(0)) {
            case "running" -> new Status.Running();
            case "routine" -> new Status.InRoutine();
            case "exited" -> new Status.Exited();
            case "waiting" -> new Status.Waiting(Numbers.parseInt(words.get(1), 0, 15));
            case "fault" ->
                new Status.Fault(Status.Cause.valueOf(words.get(1)), Numbers.parseInt(words.get(2), 0, 0xFFFF));
            default -> throw new IllegalArgumentException("'" + text + "' is no status");
        };
    }
}

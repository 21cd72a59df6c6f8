package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.core.State;
import chip8.io.Json;
import chip8.rom.Choices;
import chip8.rom.PossibleStates;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;

/** A {@link SavedState} as JSON. docs/files.md describes it. */
final class StateFormat {
    /** The overwritten state lies in the same file, so that no kill can come between writing the two. */
    static final String REPLACED = "replaced";

    /** Room for two states that have each changed all of 16 MB. */
    static final int MAX_MEGABYTES = 64;

    private final Function<String, Optional<byte[]>> roms;

    /** @param roms the ROMs that need not be stored again, by their SHA-1 */
    StateFormat(Function<String, Optional<byte[]>> roms) {
        this.roms = roms;
    }

    private record Label(String rom, String title, Instant time) {}

    void write(JsonObject into, SavedState saved) {
        StoredJson.put(into, new Label(saved.sha1(), saved.title(), saved.time()));
        StoredChoices.write(into, saved.machine());
        JsonElement state = StoredJson.tree(StoredState.of(saved.state(), rom(saved.sha1())));
        into.addProperty("crc32", checksum(state));
        into.add("state", state);
    }

    SavedState read(JsonObject from) {
        // The checksum covers the entries as they stand in the file, so it is checked before they are bound.
        JsonObject stored = Json.object(from.get("state"));
        if (StoredJson.number("crc32", from.get("crc32"), 0, 0xFFFF_FFFFL) != checksum(stored)) {
            throw new IllegalArgumentException("its checksum is wrong");
        }
        Choices machine = StoredChoices.read(from);
        if (machine.platform() == null) {
            throw new IllegalArgumentException("it names no platform");
        }
        Label label = StoredJson.bind(from, Label.class);
        State state = StoredJson.bind(stored, StoredState.class).toState(machine.platform(), rom(label.rom()));
        return new SavedState(
                label.rom(), label.title(), label.time(), machine, PossibleStates.require(machine.platform(), state));
    }

    Optional<SavedState> readReplaced(JsonObject from) {
        return Optional.ofNullable(from.get(REPLACED)).map(Json::object).map(this::read);
    }

    static void keepAsReplaced(JsonObject content) {
        if (content.has("state")) {
            content.remove(REPLACED);
            content.add(REPLACED, content.deepCopy());
        }
    }

    static void swapWithReplaced(JsonObject content) {
        JsonObject restored = Json.object(content.remove(REPLACED));
        JsonObject displaced = content.deepCopy();
        content.asMap().clear();
        content.asMap().putAll(restored.asMap());
        content.add(REPLACED, displaced);
    }

    /** Empty for a state of another game, which is read only to say whose it is. */
    private byte[] rom(String sha1) {
        return roms.apply(sha1).orElse(new byte[0]);
    }

    private static long checksum(JsonElement state) {
        CRC32 crc = new CRC32();
        crc.update(state.toString().getBytes(UTF_8));
        return crc.getValue();
    }
}

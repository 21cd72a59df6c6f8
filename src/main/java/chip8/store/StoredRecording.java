package chip8.store;

import chip8.core.Cells;
import chip8.core.Platform;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.io.Json;
import chip8.io.Numbers;
import chip8.rom.Choices;
import chip8.rom.PossibleStates;
import chip8.rom.Recording;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Recording} as a file holds it. The components' names and order are the format; docs/files.md describes it. */
record StoredRecording(
        String rom,
        JsonElement settings,
        @Nullable JsonElement firmware,
        @Nullable Integer seed,
        @Nullable Map<String, String> pokes,
        @Nullable JsonElement flags,
        long frames,
        @Nullable JsonElement tick,
        String keypad,
        @Nullable JsonElement state) {
    private static final Cells NO_FLAGS = Cells.zeros(16);

    static StoredRecording of(Recording recording, byte[] rom) {
        JsonObject settings = new JsonObject();
        StoredChoices.write(settings, recording.machine());
        settings.remove("keys");
        Recording.PowerOn on = recording.beginning() instanceof Recording.PowerOn powerOn ? powerOn : null;
        Long tick = recording.end().tick();
        return new StoredRecording(
                recording.sha1(),
                settings,
                recording.usesFirmware() ? StoredJson.tree(true) : null,
                on == null ? null : on.seed(),
                on == null || on.pokes().isEmpty() ? null : writePokes(on.pokes()),
                on == null || on.flags().equals(NO_FLAGS) ? null : StoredJson.tree(on.flags()),
                recording.end().frames(),
                tick == null ? null : StoredJson.tree(tick),
                recording.keypad().entrySet().stream()
                        .map(change -> change.getKey() + ":0x" + Integer.toHexString(change.getValue()))
                        .collect(Collectors.joining(" ")),
                recording.beginning() instanceof Recording.Midway midway
                        ? StoredJson.tree(StoredState.of(midway.state(), rom))
                        : null);
    }

    private static Map<String, String> writePokes(Map<Integer, Integer> pokes) {
        Map<String, String> written = new LinkedHashMap<>();
        new TreeMap<>(pokes).forEach((address, value) -> written.put(Hex.address(address), Hex.octet(value)));
        return written;
    }

    /** @throws IllegalArgumentException that names the wrong entry */
    Recording toRecording(byte[] romBytes) {
        Choices machine = StoredChoices.read(Json.object(settings));
        Platform platform = machine.platform();
        if (!rom.matches("[0-9a-f]{40}")) {
            throw new IllegalArgumentException("\"rom\" is no SHA-1");
        } else if (platform == null) {
            throw new IllegalArgumentException("it names no platform");
        }
        Recording recording = new Recording(
                rom,
                machine,
                firmware != null && StoredJson.flag(firmware),
                state == null ? powerOn(platform) : midway(state, platform, romBytes),
                changes(platform),
                new Recording.End(frames, tick == null ? null : StoredJson.number("tick", tick, 0, Long.MAX_VALUE)));
        if (frames < recording.firstFrame() || frames - recording.firstFrame() > Recording.MAX_FRAMES) {
            throw new IllegalArgumentException(
                    "\"frames\" is not within " + Recording.MAX_FRAMES + " frames after its beginning");
        }
        return recording;
    }

    private Recording.PowerOn powerOn(Platform platform) {
        Cells registers = flags == null ? NO_FLAGS : StoredJson.bind(flags, Cells.class);
        if (seed == null) {
            throw new IllegalArgumentException("it has neither a \"seed\" nor a \"state\"");
        } else if (registers.size() != 16 || IntStream.of(registers.toArray()).anyMatch(value -> value >>> 8 != 0)) {
            throw new IllegalArgumentException("\"flags\" are not 16 bytes");
        }
        Map<Integer, Integer> bytes = new HashMap<>();
        if (pokes != null) {
            pokes.forEach((address, value) -> bytes.put(
                    Numbers.parseInt(address, 0, platform.memorySize() - 1), Numbers.parseInt(value, 0, 255)));
        }
        return new Recording.PowerOn(seed, bytes, registers);
    }

    private static Recording.Midway midway(JsonElement stored, Platform platform, byte[] rom) {
        State first = StoredJson.bind(stored, StoredState.class).toState(platform, rom);
        return new Recording.Midway(PossibleStates.require(platform, first));
    }

    private NavigableMap<Long, Integer> changes(Platform platform) {
        NavigableMap<Long, Integer> changes = new TreeMap<>();
        for (Scanner words = new Scanner(keypad); words.hasNext(); ) {
            String[] parts = words.next().split(":", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("\"keypad\" is not a row of FRAME:KEYS");
            } else if (changes.size() == Recording.MAX_KEY_CHANGES) {
                throw new IllegalArgumentException("its keys change over " + Recording.MAX_KEY_CHANGES + " times");
            }
            long earliest = changes.isEmpty() ? 0 : changes.lastKey() + 1;
            changes.put(Numbers.parse(parts[0], earliest, frames - 1), (int)
                    Numbers.parse(parts[1], 0, (1L << platform.keyCount()) - 1));
        }
        return changes;
    }
}

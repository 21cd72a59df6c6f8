package chip8.rom.database;

import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.io.Json;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.media.CssColors;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.detect.Detector;
import chip8.rom.detect.PlatformEvidence;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The community's CHIP-8 database: titles and settings by a ROM's SHA-1. */
public final class Database {
    public static final Database NONE = new Database(Map.of());

    static final String FILE = "programs.json";
    static final int MAX_BYTES = 16 << 20;

    private static final List<Switch> SWITCHES = List.of(
            new Switch("shift", QuirkValue.SHIFT_VX_ON, QuirkValue.SHIFT_VX_OFF),
            new Switch("wrap", QuirkValue.WRAP_ON, QuirkValue.WRAP_OFF),
            new Switch("jump", QuirkValue.JUMP_VX_ON, QuirkValue.JUMP_VX_OFF),
            new Switch("vblank", QuirkValue.DISPLAY_WAIT_ON, QuirkValue.DISPLAY_WAIT_OFF),
            new Switch("logic", QuirkValue.VF_RESET_ON, QuirkValue.VF_RESET_OFF));
    private static final Map<String, List<String>> CONTROLS = Map.of(
            "up",
            List.of("Up", "Pad Up"),
            "down",
            List.of("Down", "Pad Down"),
            "left",
            List.of("Left", "Pad Left"),
            "right",
            List.of("Right", "Pad Right"),
            "a",
            List.of("Space", "Pad A"),
            "b",
            List.of("Enter", "Pad B"),
            "player2Up",
            List.of("I", "Pad 2 Up"),
            "player2Down",
            List.of("K", "Pad 2 Down"));

    private record Switch(String name, QuirkValue on, QuirkValue off) {}

    private record Entry(JsonObject program, JsonObject rom) {}

    private final Map<String, Entry> entries;

    private Database(Map<String, Entry> entries) {
        this.entries = entries;
    }

    /** The copy in a folder, or in its {@code database} folder as in the repository. */
    public static Database read(Path folder) {
        Path file = locate(folder);
        return parse(file.toString(), SafeFiles.read(file, MAX_BYTES));
    }

    static Path locate(Path folder) {
        Path nested = folder.resolve("database").resolve(FILE);
        return Files.isRegularFile(folder)
                ? folder
                : Files.exists(nested) && !Files.exists(folder.resolve(FILE)) ? nested : folder.resolve(FILE);
    }

    static Database parse(String origin, byte[] bytes) {
        Map<String, Entry> entries = new HashMap<>();
        try {
            if (Json.parse(bytes) instanceof JsonArray programs) {
                for (JsonElement item : programs) {
                    JsonObject program = Json.object(item);
                    Json.object(program.get("roms"))
                            .asMap()
                            .forEach((sha1, rom) ->
                                    entries.put(sha1.toLowerCase(Locale.ROOT), new Entry(program, Json.object(rom))));
                }
            }
        } catch (JsonParseException problem) {
            throw new UnusableException(
                    origin + " is not the ROM database: its JSON breaks off" + Json.placeOf(problem));
        }
        if (entries.isEmpty()) {
            throw new UnusableException(origin + " is not the ROM database: it lists no ROMs");
        }
        return new Database(entries);
    }

    public int size() {
        return entries.size();
    }

    /** For a ROM that is not listed, the file's name is the title. */
    public About about(Program program) {
        Entry entry = entries.getOrDefault(program.sha1(), new Entry(new JsonObject(), new JsonObject()));
        String title = Json.text(entry.program().get("title"));
        if (title.isBlank()) {
            return new About(
                    program.name(),
                    List.of(),
                    program.assembly() == null
                            ? ""
                            : program.assembly().source().openingComment());
        }
        return new About(
                title,
                Json.texts((entry.rom().has("authors") ? entry.rom() : entry.program()).get("authors")),
                Json.text((entry.program().has("description") ? entry.program() : entry.rom()).get("description")));
    }

    public ReasonedChoices opinion(Program program) {
        Entry entry = entries.get(program.sha1());
        if (entry == null) {
            return ReasonedChoices.NONE;
        }
        JsonObject rom = entry.rom();
        Integer ticks = Json.number(rom.get("tickrate"), 1, Speed.MAX);
        Integer rotation = Json.number(rom.get("screenRotation"), 0, 270);
        List<Integer> colors =
                CssColors.parseAll(Json.texts(Json.object(rom.get("colors")).get("pixels")));
        ReasonedChoices listed = ReasonedChoices.of(
                machine(rom, program)
                        .withSpeed(ticks == null ? null : Speed.perFrame(ticks))
                        .withStart(Json.number(rom.get("startAddress"), 0, 0xFFFF))
                        .withRotation(rotation != null && rotation % 90 == 0 ? rotation : null)
                        .withColors(colors)
                        .withKeys(keys(Json.object(rom.get("keys")))),
                "the ROM database");
        if (ticks == null
                || colors.isEmpty()
                || listed.choices().platform() == null
                || listed.choices().platform() == Platform.XOCHIP) {
            return listed;
        }
        // An entry with a speed and colours was exported from Octo: it names the instruction set, but not always Octo's
        // quirks.
        return listed.overAll(Detector.detect(program, listed.choices()));
    }

    /** The first platform that we have and that holds the ROM; some entries name theirs only among the quirky ones. */
    private static Choices machine(JsonObject rom, Program program) {
        JsonObject quirky = Json.object(rom.get("quirkyPlatforms"));
        for (String id : Stream.concat(Json.texts(rom.get("platforms")).stream(), quirky.keySet().stream())
                .toList()) {
            Platform platform = Stream.of(Platform.values())
                    .filter(known -> known.databaseIds().contains(id))
                    .findFirst()
                    .orElse(null);
            if (platform != null && Platform.PROGRAM_START + program.size() <= platform.memorySize()) {
                // The database has no name for the VIP with 64x64 pixels.
                return quirks(Json.object(quirky.get(id)))
                        .withPlatform(PlatformEvidence.isTall(program) ? Platform.VIP_HIRES : platform);
            }
        }
        return Choices.NONE;
    }

    private static Choices quirks(JsonObject given) {
        Predicate<String> on = name -> Json.text(given.get(name)).equals("true");
        List<QuirkValue> quirks = new ArrayList<>();
        for (Switch quirk : SWITCHES) {
            if (given.has(quirk.name())) {
                quirks.add(on.test(quirk.name()) ? quirk.on() : quirk.off());
            }
        }
        if (on.test("memoryLeaveIUnchanged")) {
            quirks.add(QuirkValue.INDEX_UNCHANGED);
        } else if (on.test("memoryIncrementByX")) {
            quirks.add(QuirkValue.INDEX_X);
        } else if (given.has("memoryLeaveIUnchanged") || given.has("memoryIncrementByX")) {
            quirks.add(QuirkValue.INDEX_X_PLUS_ONE);
        }
        return Choices.NONE.withQuirks(quirks);
    }

    private static Map<String, Integer> keys(JsonObject given) {
        Map<String, Integer> keys = new HashMap<>();
        CONTROLS.forEach((name, controls) -> {
            Integer key = Json.number(given.get(name), 0, 15);
            if (key != null) {
                controls.forEach(control -> keys.put(control, key));
            }
        });
        return keys;
    }
}

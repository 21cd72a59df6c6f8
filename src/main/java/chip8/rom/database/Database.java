package chip8.rom.database;

import static java.util.Objects.requireNonNullElse;

import chip8.io.Json;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.rom.About;
import chip8.rom.Program;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The community's CHIP-8 database: titles and settings by a ROM's SHA-1. */
public final class Database {
    public static final Database NONE = new Database(Map.of());

    static final String FILE = "programs.json";
    static final int MAX_BYTES = 16 << 20;

    /** Bound only when it is looked up, as a run needs one entry of hundreds. */
    private record Entry(JsonElement program, JsonElement rom) {}

    private final Map<String, Entry> entries;

    private Database(Map<String, Entry> entries) {
        this.entries = entries;
    }

    /** The copy in a folder, or in its {@code database} folder as in the repository. */
    public static Database read(Path folder) {
        Path file = locate(folder);
        return parse(file.toString(), SafeFiles.read(file, MAX_BYTES));
    }

    /** The file that {@link #read} reads. */
    public static Path locate(Path folder) {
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
                            .forEach(
                                    (sha1, rom) -> entries.put(sha1.toLowerCase(Locale.ROOT), new Entry(program, rom)));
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

    /** What the program's files and this database tell together. */
    public About about(Program program) {
        Entry entry = entries.get(program.sha1());
        if (entry == null) {
            return program.about();
        }
        ProgramEntry listed = Json.bind(entry.program(), ProgramEntry.class);
        RomEntry rom = Json.bind(entry.rom(), RomEntry.class);
        return program.about(new About(
                listed.title(),
                requireNonNullElse(rom.authors(), listed.authors()),
                requireNonNullElse(listed.description(), rom.description()),
                About.yearOf(requireNonNullElse(rom.release(), listed.release())),
                ""));
    }

    /** For a ROM that is not listed, it decides nothing. */
    public ListedRom listing(Program program) {
        Entry entry = entries.get(program.sha1());
        return entry == null
                ? ListedRom.NONE
                : Json.bind(entry.rom(), RomEntry.class).listing(program);
    }
}

package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.FileNames;
import chip8.io.Json;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.rom.Program;
import chip8.rom.Recording;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.file.Path;

/** Reads and writes replays. docs/files.md describes the format. */
public final class ReplayFile {
    public static final String EXTENSION = "replay";

    /** Room for a first state that has changed all of 16 MB. */
    static final int MAX_BYTES = 32 << 20;

    private static final String FORMAT = "chip8 replay";
    private static final int VERSION = 1;

    private ReplayFile() {}

    public static boolean hasExtension(Path file) {
        return FileNames.extensionOf(file.toString()).equals(EXTENSION);
    }

    /** A first state of 16 MB is stored as its changes to the ROM, so reading takes the program too. */
    public static Recording read(Path file, Program program) {
        return parse(SafeFiles.read(file, MAX_BYTES), file.toString(), program);
    }

    /** Of the ROM that it was recorded with. */
    public static String sha1In(Path file) {
        return Json.text(
                content(SafeFiles.read(file, MAX_BYTES), file.toString()).get("rom"));
    }

    /** Reads a replay from its bytes. An error calls the file by this name. */
    public static Recording parse(byte[] bytes, String name, Program program) {
        try {
            StoredRecording stored = StoredJson.bind(content(bytes, name), StoredRecording.class);
            return stored.toRecording(romOf(stored.rom(), program));
        } catch (IllegalArgumentException problem) {
            throw new UnusableException(name + " is damaged: " + problem.getMessage());
        }
    }

    private static JsonObject content(byte[] bytes, String name) {
        JsonObject content;
        try {
            content = Json.object(Json.parse(bytes));
        } catch (JsonParseException problem) {
            throw new UnusableException(name + " is no replay, or is damaged" + Json.placeOf(problem));
        }
        if (!Json.text(content.get("format")).equals(FORMAT)) {
            throw new UnusableException(name + " is no replay; make one with --record, or in the window's File menu");
        }
        Integer version = Json.number(Json.text(content.get("version")), 1, Integer.MAX_VALUE);
        if (version == null) {
            throw new UnusableException(name + " is damaged: it has no \"version\"");
        } else if (version > VERSION) {
            throw new UnusableException(name + " was written by a newer chip8 (format " + version + "); update chip8");
        }
        return content;
    }

    public static void write(Path file, Recording recording, Program program) {
        SafeFiles.write(file, bytes(recording, program));
    }

    public static byte[] bytes(Recording recording, Program program) {
        JsonObject content = new JsonObject();
        content.addProperty("format", FORMAT);
        content.addProperty("version", VERSION);
        StoredJson.put(content, StoredRecording.of(recording, romOf(recording.sha1(), program)));
        return StoredJson.text(content).getBytes(UTF_8);
    }

    private static byte[] romOf(String sha1, Program program) {
        return program.withHash(sha1).orElse(program).rom();
    }
}

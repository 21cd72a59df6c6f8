package chip8.store;

import chip8.io.SafeFiles;
import chip8.rom.Program;
import chip8.rom.Recording;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Keeps the replays that chip8 writes unasked among its own files, where none can take the place of a user's. */
public record ReplayCache(Home home) {
    static final int MAX_FILES = 500;

    /** The name comes from the content, so a command that was printed earlier never leads to another run. */
    public Path keep(Recording recording, Program program) {
        byte[] content = ReplayFile.bytes(recording, program);
        CRC32 crc = new CRC32();
        crc.update(content);
        Path folder = home.cache().resolve("replays");
        Path file = folder.resolve(recording.sha1().substring(0, 8) + "-"
                + HexFormat.of().toHexDigits((int) crc.getValue()) + "." + ReplayFile.EXTENSION);
        SafeFiles.createFolder(folder);
        SafeFiles.write(file, content);
        dropOldest(folder);
        return file;
    }

    /** Another check may be doing the same, so each time is read once, and a file that is gone is no error. */
    private static void dropOldest(Path folder) {
        File[] kept =
                folder.toFile().listFiles((parent, name) -> name.matches("\\p{XDigit}{8}-\\p{XDigit}{8}\\.replay"));
        if (kept != null && kept.length > MAX_FILES) {
            Stream.of(kept)
                    .map(file -> Map.entry(file, file.lastModified()))
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .skip(MAX_FILES)
                    .forEach(old -> old.getKey().delete());
        }
    }
}

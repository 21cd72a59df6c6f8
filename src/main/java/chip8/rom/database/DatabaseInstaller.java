package chip8.rom.database;

import chip8.io.Downloader;
import chip8.io.Progress;
import chip8.io.SafeFiles;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** Downloads or copies the ROM database. The old copy stays until a new one has been read and found sound. */
public final class DatabaseInstaller {
    private static final String REPOSITORY = "https://raw.githubusercontent.com/chip-8/chip-8-database/master/database";
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    private DatabaseInstaller() {}

    /** {@code CHIP8_DATABASE_SOURCE}, or else the database's repository. */
    public static String usualSource(Map<String, String> environment) {
        String chosen = environment.getOrDefault("CHIP8_DATABASE_SOURCE", "");
        return chosen.isEmpty() ? REPOSITORY : chosen;
    }

    public static boolean isInstalled(Path folder) {
        return Files.exists(folder.resolve(Database.FILE));
    }

    /** Installs from a folder, a file or a URL of either. */
    public static Database install(String source, Path folder, Progress progress) {
        return install(source, folder, TIME_LIMIT, System.getenv(), progress);
    }

    static Database install(
            String source, Path folder, Duration timeLimit, Map<String, String> environment, Progress progress) {
        byte[] bytes;
        if (Downloader.isUrl(source)) {
            String url = source.contains(".json") ? source : source.replaceFirst("/*$", "/") + Database.FILE;
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            new Downloader("the ROM database", Database.MAX_BYTES >> 20, timeLimit, environment)
                    .copy(url, body, progress);
            bytes = body.toByteArray();
        } else {
            bytes = SafeFiles.read(Database.locate(Downloader.localPath(source)), Database.MAX_BYTES);
        }
        Database database = Database.parse(source, bytes);
        progress.endIfCancelled();
        SafeFiles.createFolder(folder);
        SafeFiles.write(folder.resolve(Database.FILE), bytes);
        return database;
    }
}

package chip8.rom.database;

import static java.util.Objects.requireNonNull;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Downloads or copies the ROM database. The old copy stays until a new one has been read and found sound. */
public final class DatabaseInstaller {
    public static final String REPOSITORY = "https://raw.githubusercontent.com/chip-8/chip-8-database/master/database";

    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    private DatabaseInstaller() {}

    public static boolean isInstalled(Path folder) {
        return Files.exists(folder.resolve(Database.FILE));
    }

    /** Installs from a folder, a file or a URL of either. */
    public static Database install(String source, Path folder) {
        return install(source, folder, TIME_LIMIT);
    }

    static Database install(String source, Path folder, Duration timeLimit) {
        byte[] bytes;
        if (source.matches("(?i)https?://.*")) {
            bytes = download(
                    source.contains(".json") ? source : source.replaceFirst("/*$", "/") + Database.FILE, timeLimit);
        } else {
            bytes = SafeFiles.read(Database.locate(localPath(source)), Database.MAX_BYTES);
        }
        Database database = Database.parse(source, bytes);
        SafeFiles.createFolder(folder);
        SafeFiles.write(folder.resolve(Database.FILE), bytes);
        return database;
    }

    private static Path localPath(String source) {
        try {
            return source.startsWith("file:") ? Path.of(URI.create(source)) : Path.of(source);
        } catch (IllegalArgumentException problem) {
            throw new UnusableException(source + " is neither a folder nor a URL");
        }
    }

    /** On a thread of its own, because a socket's time-out does not stop a server that drips. */
    private static byte[] download(String url, Duration timeLimit) {
        FutureTask<byte[]> task = new FutureTask<>(() -> fetch(url, (int) timeLimit.toMillis()));
        Thread thread = new Thread(task, "download");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException problem) {
            Throwable cause = requireNonNull(problem.getCause());
            throw new UnusableException("cannot download " + url + ": "
                    + (cause instanceof UnknownHostException
                            ? "the server was not found; is this computer online?"
                            : cause.getMessage()));
        } catch (TimeoutException | InterruptedException problem) {
            throw new UnusableException(
                    "cannot download " + url + ": timed out after " + timeLimit.toSeconds() + " seconds");
        }
    }

    private static byte[] fetch(String url, int millis) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection();
        try {
            connection.setConnectTimeout(millis);
            connection.setReadTimeout(millis);
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("the server answered with status " + connection.getResponseCode());
            }
            byte[] bytes = connection.getInputStream().readNBytes(Database.MAX_BYTES + 1);
            if (bytes.length > Database.MAX_BYTES) {
                throw new IOException("it is larger than the limit of 16 MB");
            }
            return bytes;
        } finally {
            connection.disconnect();
        }
    }
}

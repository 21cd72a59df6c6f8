package chip8.rom.database;

import static java.util.Objects.requireNonNull;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Downloads or copies the ROM database. The old copy stays until a new one has been read and found sound. */
public final class DatabaseInstaller {
    public static final String REPOSITORY = "https://raw.githubusercontent.com/chip-8/chip-8-database/master/database";

    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private DatabaseInstaller() {}

    public static boolean isInstalled(Path folder) {
        return Files.exists(folder.resolve(Database.FILE));
    }

    /** Installs from a folder, a file or a URL of either. */
    public static Database install(String source, Path folder) {
        return install(source, folder, TIME_LIMIT, System.getenv());
    }

    static Database install(String source, Path folder, Duration timeLimit, Map<String, String> environment) {
        byte[] bytes;
        if (source.matches("(?i)https?://.*")) {
            bytes = download(
                    source.contains(".json") ? source : source.replaceFirst("/*$", "/") + Database.FILE,
                    new Proxies(environment),
                    timeLimit);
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
    private static byte[] download(String url, Proxies proxies, Duration timeLimit) {
        FutureTask<byte[]> task = new FutureTask<>(() -> fetch(URI.create(url), proxies, (int) timeLimit.toMillis()));
        Thread thread = new Thread(task, "download");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException problem) {
            Throwable cause = requireNonNull(problem.getCause());
            throw new UnusableException("cannot download " + url + ": " + reason(cause));
        } catch (TimeoutException | InterruptedException problem) {
            throw new UnusableException(
                    "cannot download " + url + ": timed out after " + timeLimit.toSeconds() + " seconds");
        }
    }

    private static String reason(Throwable cause) {
        if (cause instanceof UnknownHostException) {
            return "the server was not found; is this computer online, and is any proxy set rightly?";
        } else if (cause instanceof ConnectException) {
            return "cannot reach the server, or the proxy if one is set: " + cause.getMessage();
        }
        return String.valueOf(cause.getMessage());
    }

    /** Follows redirects itself, because Java follows neither 308 nor one from http to https. */
    private static byte[] fetch(URI first, Proxies proxies, int millis) throws IOException {
        URI url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            if (url.getHost() == null) {
                throw new IOException(url + " names no server");
            }
            HttpURLConnection connection = proxies.open(url);
            try {
                connection.setInstanceFollowRedirects(false);
                connection.setConnectTimeout(millis);
                connection.setReadTimeout(millis);
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status == HttpURLConnection.HTTP_OK) {
                    return body(connection);
                } else if (!REDIRECTS.contains(status) || location == null) {
                    throw new IOException("the server answered with status " + status);
                }
                url = redirect(url, location);
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
    }

    static URI redirect(URI from, String location) throws IOException {
        URI to = from.resolve(location.replace(" ", "%20"));
        boolean staysPlain = "http".equalsIgnoreCase(from.getScheme()) && "http".equalsIgnoreCase(to.getScheme());
        if (!staysPlain && !"https".equalsIgnoreCase(to.getScheme())) {
            throw new IOException("it redirects to " + to + ", which is not https");
        }
        return to;
    }

    private static byte[] body(HttpURLConnection connection) throws IOException {
        byte[] bytes = connection.getInputStream().readNBytes(Database.MAX_BYTES + 1);
        if (bytes.length > Database.MAX_BYTES) {
            throw new IOException("it is larger than the limit of 16 MB");
        }
        return bytes;
    }
}

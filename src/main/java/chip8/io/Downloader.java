package chip8.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Downloads a file within limits of size and time, through the proxy that the environment names. */
public final class Downloader {
    private static final Duration SILENCE_LIMIT = Duration.ofSeconds(30);
    private static final int CANCEL_CHECK_MILLIS = 50;
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final String subject;
    private final int maxMegabytes;
    private final Duration timeLimit;
    private final Proxies proxies;

    /** The subject names the file in reports of progress. */
    public Downloader(String subject, int maxMegabytes, Duration timeLimit, Map<String, String> environment) {
        this.subject = subject;
        this.maxMegabytes = maxMegabytes;
        this.timeLimit = timeLimit;
        this.proxies = new Proxies(environment);
    }

    public static boolean isUrl(String source) {
        return source.matches("(?i)https?://.*");
    }

    /** A source that is not on the network: a path, or a {@code file:} URL. */
    public static Path localPath(String source) {
        try {
            return source.startsWith("file:") ? Path.of(URI.create(source)) : Path.of(source);
        } catch (IllegalArgumentException problem) {
            throw new UnusableException(source + " is neither a folder nor a URL");
        }
    }

    /** On a thread of its own, because a socket's time-out does not stop a server that drips, nor notice a cancel. */
    public void copy(String url, OutputStream out, Progress progress) {
        progress.report("Downloading " + subject, 0, 0);
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            fetch(URI.create(url), out, progress);
            return true;
        });
        Thread thread = new Thread(task, "download");
        thread.setDaemon(true);
        thread.start();
        try {
            long deadline = System.nanoTime() + timeLimit.toNanos();
            while (thread.isAlive() && System.nanoTime() - deadline < 0) {
                progress.endIfCancelled();
                thread.join(CANCEL_CHECK_MILLIS);
            }
            progress.endIfCancelled();
            task.get(0, TimeUnit.MILLISECONDS);
        } catch (ExecutionException problem) {
            Throwable cause = requireNonNull(problem.getCause());
            throw new UnusableException("cannot download " + url + ": " + reason(cause));
        } catch (TimeoutException | InterruptedException problem) {
            throw new UnusableException(
                    "cannot download " + url + ": timed out after " + timeLimit.toSeconds() + " seconds");
        } finally {
            task.cancel(true);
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
    private void fetch(URI first, OutputStream out, Progress progress) throws IOException {
        int millis = (int) SILENCE_LIMIT.toMillis();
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
                    copyBody(connection, out, progress);
                    return;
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

    /** Where a redirect leads. It may not leave https. */
    public static URI redirect(URI from, String location) throws IOException {
        URI to = from.resolve(location.replace(" ", "%20"));
        boolean staysPlain = "http".equalsIgnoreCase(from.getScheme()) && "http".equalsIgnoreCase(to.getScheme());
        if (!staysPlain && !"https".equalsIgnoreCase(to.getScheme())) {
            throw new IOException("it redirects to " + to + ", which is not https");
        }
        return to;
    }

    private void copyBody(HttpURLConnection connection, OutputStream out, Progress progress) throws IOException {
        long total = connection.getContentLengthLong();
        long done = 0;
        byte[] buffer = new byte[1 << 16];
        InputStream in = connection.getInputStream();
        for (int count; !Thread.currentThread().isInterrupted() && (count = in.read(buffer)) >= 0; ) {
            done += count;
            if (Math.max(done, total) > (long) maxMegabytes << 20) {
                throw new IOException("it is larger than the limit of " + maxMegabytes + " MB");
            }
            out.write(buffer, 0, count);
            progress.report(
                    String.format(Locale.ROOT, "Downloading %s: %.1f MB", subject, done / (double) (1 << 20)),
                    done,
                    total);
        }
        if (done < total) {
            throw new IOException("it breaks off after " + done + " of " + total + " bytes; try again");
        }
    }
}

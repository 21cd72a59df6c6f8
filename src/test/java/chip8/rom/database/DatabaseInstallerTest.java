package chip8.rom.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.Downloader;
import chip8.io.Progress;
import chip8.io.Proxies;
import chip8.io.UnusableException;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseInstallerTest {
    private static final byte[] SOUND = "[{\"title\": \"One\", \"roms\": {\"ab\": {}}}]".getBytes(UTF_8);

    @TempDir
    Path folder;

    private HttpServer server;
    private volatile String location = "/moved/again";
    private volatile int redirectStatus = 308;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Map.of(
                        "/good",
                        SOUND,
                        "/page",
                        "<html>".getBytes(UTF_8),
                        "/cut",
                        Arrays.copyOf(SOUND, 20),
                        "/huge",
                        new byte[Database.MAX_BYTES + 1])
                .forEach((path, body) -> server.createContext(path + "/programs.json", exchange -> {
                    exchange.sendResponseHeaders(200, body.length);
                    exchange.getResponseBody().write(body);
                    exchange.close();
                }));
        server.createContext("/silent", exchange -> exchange.sendResponseHeaders(200, 0));
        server.createContext("/moved", exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(redirectStatus, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private Database install(String path, Map<String, String> environment) {
        return DatabaseInstaller.install(url(path), folder, Duration.ofSeconds(30), environment, new Progress());
    }

    /** A proxy that answers one request with this status and the database, and gives the request's first line. */
    private static CompletableFuture<String> answerOnce(ServerSocket proxy, int status) {
        return CompletableFuture.supplyAsync(() -> {
            try (proxy;
                    Socket client = proxy.accept()) {
                List<String> request = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList();
                client.getOutputStream()
                        .write(("HTTP/1.0 " + status + " Answer\r\n\r\n" + new String(SOUND, UTF_8)).getBytes(UTF_8));
                return request.get(0);
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void followsRedirects(int status) {
        redirectStatus = status;
        location = "../good/programs.json";
        assertThat(install("/moved", Map.of()).size()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"https://127.0.0.1/a, http://127.0.0.1/a", "http://127.0.0.1/a, file:/programs.json"})
    void refusesARedirectToSomethingLessSafe(URI from, String to) {
        assertThatThrownBy(() -> Downloader.redirect(from, to)).hasMessageContaining("not https");
    }

    @ParameterizedTest
    @CsvSource({"http_proxy, http://127.0.0.1:", "ALL_PROXY, 127.0.0.1:"})
    void downloadsThroughTheProxy(String variable, String prefix) throws IOException {
        ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        CompletableFuture<String> request = answerOnce(proxy, 200);
        assertThat(install("/missing", Map.of(variable, prefix + proxy.getLocalPort()))
                        .size())
                .isOne();
        assertThat(request.join()).startsWith("GET " + url("/missing/programs.json"));
    }

    @Test
    void aRedirectToHttpsGoesThroughTheProxyForHttps() throws IOException {
        ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        CompletableFuture<String> request = answerOnce(proxy, 403);
        location = url("/good").replace("http:", "https:");
        assertThatThrownBy(() -> install("/moved", Map.of("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort())))
                .hasMessageContaining("403");
        assertThat(request.join())
                .startsWith("CONNECT 127.0.0.1:" + server.getAddress().getPort());
    }

    @Test
    void aMalformedProxyIsNamedWithoutItsPassword() {
        String proxy = "http://me:secret word@127.0.0.1";
        assertThatThrownBy(() -> install("/good", Map.of("http_proxy", proxy)))
                .hasMessageContaining("HTTP_PROXY must")
                .hasMessageNotContaining("secret");
        assertThat(install("/good", Map.of("http_proxy", proxy, "NO_PROXY", "127.0.0.1"))
                        .size())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"*, true", "'a.test, .B.test', true", "www.b.test, true", "w.b.test, false", "'', false"})
    void noProxyListsHostsAndDomains(String list, boolean exempt) {
        assertThat(new Proxies(Map.of("no_proxy", list)).isExempt("www.b.test")).isEqualTo(exempt);
    }

    @ParameterizedTest
    @CsvSource({
        "/page, 30000, lists no ROMs",
        "/cut, 30000, breaks off",
        "/huge, 30000, 16 MB",
        "/moved, 30000, redirects more than 10 times",
        "/missing, 30000, status 404",
        "/silent, 200, timed out"
    })
    void aFailedInstallKeepsTheOldCopy(String path, int millis, String cause) {
        assertThat(install("/good", Map.of()).size()).isOne();
        assertThatThrownBy(() -> DatabaseInstaller.install(
                        url(path), folder, Duration.ofMillis(millis), Map.of(), new Progress()))
                .isInstanceOf(UnusableException.class)
                .hasMessageContaining(cause);
        assertThat(folder.resolve("programs.json")).hasBinaryContent(SOUND);
    }
}

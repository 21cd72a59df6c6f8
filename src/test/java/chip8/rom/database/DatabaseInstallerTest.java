package chip8.rom.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.UnusableException;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseInstallerTest {
    private static final byte[] SOUND = "[{\"title\": \"One\", \"roms\": {\"ab\": {}}}]".getBytes(UTF_8);

    @TempDir
    Path folder;

    private HttpServer server;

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
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    @ParameterizedTest
    @CsvSource({
        "/page, 30000, lists no ROMs",
        "/cut, 30000, breaks off",
        "/huge, 30000, 16 MB",
        "/missing, 30000, status 404",
        "/silent, 200, timed out"
    })
    void aFailedInstallKeepsTheOldCopy(String path, int millis, String cause) {
        assertThat(DatabaseInstaller.install(url("/good"), folder).size()).isOne();
        assertThatThrownBy(() -> DatabaseInstaller.install(url(path), folder, Duration.ofMillis(millis)))
                .isInstanceOf(UnusableException.class)
                .hasMessageContaining(cause);
        assertThat(folder.resolve("programs.json")).hasBinaryContent(SOUND);
    }
}

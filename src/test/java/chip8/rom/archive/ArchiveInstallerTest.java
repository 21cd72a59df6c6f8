package chip8.rom.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.core.Speed;
import chip8.io.Progress;
import chip8.rom.About;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveInstallerTest {
    @TempDir
    Path folder;

    private Path games;
    private HttpServer server;

    @BeforeEach
    void installOneAndServeANewerOne() throws IOException {
        games = folder.resolve("games");
        install(Archives.zip(folder.resolve("old.zip"), "1200", "moth", "bee"));
        byte[] zip = Files.readAllBytes(Archives.zip(folder.resolve("new.zip"), "1202 1200", "moth", "bee", "ant"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        serve("/good", zip.length, zip);
        serve("/cut", zip.length, Arrays.copyOf(zip, 100));
        serve("/cut-unsaid", 0, Arrays.copyOf(zip, 100));
        serve("/huge", 101 << 20, zip);
        serve("/page", 0, "<html>".getBytes(UTF_8));
        server.createContext("/silent", exchange -> exchange.sendResponseHeaders(200, 0));
        server.start();
    }

    private void serve(String path, int statedLength, byte[] body) {
        server.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, statedLength);
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        });
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private ArchiveInstaller.Installed install(Object source) {
        return new ArchiveInstaller(games, new Progress()).install(source.toString());
    }

    private void assertUntouched() {
        assertThat(games.toFile().list())
                .containsOnly(".installed", "moth.ch8", "moth.options.json", "bee.ch8", "bee.options.json");
        assertThat(games.resolve("moth.ch8")).hasBinaryContent(Programs.hex("1200"));
    }

    @Test
    void aGameGetsItsOptionsAndOctosForTheRest() {
        Setup setup =
                SettingSources.of(ProgramFiles.load(games.resolve("moth.ch8"))).resolve();
        assertThat(setup.program().about()).isEqualTo(new About("Moth", List.of("Ann"), "Fly.", 2019, ""));
        assertThat(setup.platform()).hasToString("xochip");
        assertThat(setup.speed()).isEqualTo(Speed.perFrame(200));
        assertThat(setup.quirks().wrap()).isFalse();
        assertThat(setup.choices().colors()).containsExactly(0x996600, 0x000080, 0xFF6600, 0x662200);
    }

    @Test
    void aSecondInstallUpdatesItsOwnFilesOnly() throws IOException {
        Files.writeString(games.resolve("bee.options.json"), "{}");
        Files.writeString(games.resolve("ant.ch8"), "my ant");
        Files.writeString(games.resolve("mine.ch8"), "mine");
        assertThat(install(url("/good")).kept()).containsExactly("bee.options.json", "ant.ch8");
        assertThat(games.resolve("moth.ch8")).hasBinaryContent(Programs.hex("1202 1200"));
        assertThat(games.resolve("bee.options.json")).hasContent("{}");
        assertThat(games.resolve("ant.ch8")).hasContent("my ant");
        assertThat(games.resolve("mine.ch8")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({"/cut, cannot download", "/cut-unsaid, incomplete", "/huge, 100 MB", "/page, no ZIP", "/none, 404"})
    void aFailedDownloadNamesItsUrlAndLeavesWhatWasThere(String path, String cause) {
        assertThatThrownBy(() -> install(url(path))).hasMessageContainingAll(url(path), cause);
        assertUntouched();
    }

    @Test
    void aCancelEndsTheWaitForASilentServer() {
        Progress progress = new Progress();
        CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(progress::cancel);
        assertThatThrownBy(() -> new ArchiveInstaller(games, progress).install(url("/silent")))
                .isInstanceOf(CancellationException.class);
        assertUntouched();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out", "..\\out", "/out", "C:out", "..", "NUL", ".installed", "MOTH"})
    void aNameThatIsNoPlainFileNameRefusesTheArchive(String name) throws IOException {
        Path zip = Archives.zip(folder.resolve("bad.zip"), "1202 1200", "moth", name);
        assertThatThrownBy(() -> install(zip)).hasMessageContaining("cannot be a file's name");
        assertUntouched();
    }

    @Test
    void aFolderInstallsOnlyOnceItHasEveryRom() throws IOException {
        Path roms = Files.createDirectories(folder.resolve("copy/roms"));
        Files.writeString(roms.resolveSibling("programs.json"), "{\"moth\": {}, \"ant\": {}}");
        Files.write(roms.resolve("moth.ch8"), Programs.hex("1202 1200"));
        assertThatThrownBy(() -> install(roms.getParent())).hasMessageContaining("ant.ch8");
        assertUntouched();
        Files.write(roms.resolve("ant.ch8"), Programs.hex("1200"));
        assertThat(install(roms.getParent()).games()).isEqualTo(2);
    }
}

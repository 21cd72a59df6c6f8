package chip8.session;

import static java.util.Objects.requireNonNull;

import chip8.Programs;
import chip8.core.Sound;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;
import chip8.session.app.Colors;
import chip8.session.app.Notices;
import chip8.session.debugging.Debugging;
import chip8.session.export.Captures;
import chip8.session.game.Launch;
import chip8.session.game.LoadFlags;
import chip8.session.game.LoadedGame;
import chip8.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs sessions with no window, on a scratch home and a clock that moves only when told to. */
abstract class Windowless {
    /** Counts the frames in V0. */
    static final String COUNTER = "7001 6101 F115 F107 3100 1206 1200";

    static final long SECOND = 1_000_000_000;

    @TempDir
    Path folder;

    final List<String> log = new ArrayList<>();
    final List<Sound> sounds = new ArrayList<>();
    long nanos;
    Session session;
    Captures captures;
    Debugging debugging;
    Player player;

    /** Starts the program as a double-click does, after ending the previous run. */
    void launch(Path file) {
        launch(Launch.plain(file));
    }

    void launch(Launch launch) {
        quit();
        session = new Session(home(), launch, new Notices(log::add, () -> nanos));
        captures = new Captures(
                session.storage().home(),
                session.notices(),
                new Colors(session.storage().settings(), null));
        debugging = session.debugging();
        player = new Player(
                session, captures, debugging, launch.script(), sound -> sounds.add(sound.buzzer()), () -> nanos);
        session.start();
    }

    void launch(Path file, Choices flags, Launch.Script script) {
        Launch plain = Launch.plain(file);
        launch(new Launch(
                file,
                ReasonedChoices.of(flags, "a flag"),
                plain.boot(),
                null,
                plain.look(),
                script,
                false,
                LoadFlags.NONE));
    }

    void launch(Path file, Choices flags) {
        launch(file, flags, Launch.plain(file).script());
    }

    @AfterEach
    void quit() {
        if (session != null) {
            captures.finish();
            session.saveBeforeExit();
            session = null;
        }
    }

    Home home() {
        return new Home(folder.resolve("home"));
    }

    Path rom(String name, String hex) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, Programs.hex(hex));
    }

    Path counter() throws IOException {
        return rom("counter.ch8", COUNTER);
    }

    Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("game.8o"), text);
    }

    LoadedGame game() {
        return requireNonNull(session.game());
    }

    void play(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            player.frame(game());
        }
    }

    long frame() {
        return game().now().clock().frame();
    }

    int register(int number) {
        return game().now().v().get(number);
    }

    List<String> notices() {
        return session.notices().current().stream().map(Notices.Notice::text).toList();
    }

    Choices storedChoices() {
        session.storage().awaitWrites();
        return game().saves().choices();
    }

    /** The one file of this name that is stored for any game. */
    Path stored(String name) throws IOException {
        session.storage().awaitWrites();
        try (Stream<Path> files = Files.walk(home().folder())) {
            return files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
        }
    }
}

package chip8.session.app;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.store.Home;
import chip8.store.Setting;
import chip8.store.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StorageTest {
    @TempDir
    Path folder;

    private final List<String> log = new CopyOnWriteArrayList<>();

    private Storage window() {
        Storage storage = new Storage(new Home(folder), new Notices(log::add));
        storage.load(null);
        return storage;
    }

    private <T> T stored(Setting<T> setting) {
        Settings settings = new Home(folder).settings();
        settings.load();
        return settings.get(setting);
    }

    private static UnaryOperator<List<String>> adding(String entry) {
        return old -> Stream.concat(old.stream(), Stream.of(entry)).toList();
    }

    /** Keeps the disk busy until the result is completed. */
    private static CompletableFuture<Boolean> stall(Storage storage) {
        CompletableFuture<Boolean> free = new CompletableFuture<>();
        storage.writeLater(free::join);
        return free;
    }

    @Test
    void aChangeHoldsAtOnceThoughTheDiskIsBusy() {
        Storage storage = window();
        CompletableFuture<Boolean> free = stall(storage);
        storage.set(Setting.VOLUME, 10);
        storage.change(Setting.VOLUME, old -> old * 2);
        storage.change(Setting.VOLUME, old -> old + 1);
        assertThat(storage.settings().get(Setting.VOLUME)).isEqualTo(21);
        assertThat(folder).isEmptyDirectory();
        free.complete(true);
        storage.awaitWrites();
        assertThat(stored(Setting.VOLUME)).isEqualTo(21);
    }

    @Test
    void aChangeIsWrittenWithoutAnyoneWaitingForIt() throws InterruptedException {
        Storage storage = window();
        for (int volume : List.of(10, 20)) {
            storage.set(Setting.VOLUME, volume);
            while (stored(Setting.VOLUME) != volume) {
                Thread.sleep(20);
            }
        }
        storage.awaitWrites();
        assertThat(log).isEmpty();
    }

    @Test
    void ofADragOnlyTheLastValueIsWritten() {
        List<Integer> written = new CopyOnWriteArrayList<>();
        Setting<Integer> watched = new Setting<>("volume", 0, Setting.VOLUME.reader(), value -> {
            written.add(value);
            return Setting.VOLUME.writer().apply(value);
        });
        Storage storage = window();
        CompletableFuture<Boolean> free = stall(storage);
        for (int volume = 0; volume <= 100; volume++) {
            storage.set(watched, volume);
        }
        free.complete(true);
        storage.awaitWrites();
        assertThat(written).containsExactly(100);
    }

    @Test
    void aChangeMadeDuringAWriteIsNeitherUndoneNorLost() {
        Settings settings = new Home(folder).settings();
        CompletableFuture<Boolean> writing = new CompletableFuture<>();
        CompletableFuture<Boolean> free = new CompletableFuture<>();
        Thread drawing = Thread.currentThread();
        settings.change(Setting.VOLUME, old -> {
            if (!Thread.currentThread().equals(drawing)) {
                writing.complete(true);
                free.join();
            }
            return 10;
        });
        CompletableFuture<Void> write = CompletableFuture.runAsync(settings::write);
        writing.join();
        settings.set(Setting.VOLUME, 20);
        free.complete(true);
        write.join();
        assertThat(settings.get(Setting.VOLUME)).isEqualTo(20);
        settings.write();
        assertThat(stored(Setting.VOLUME)).isEqualTo(20);
    }

    @Test
    void twoWindowsAddToOneList() {
        Storage one = window();
        Storage two = window();
        one.change(Setting.FAVOURITES, adding("a"));
        one.awaitWrites();
        two.change(Setting.FAVOURITES, adding("b"));
        two.awaitWrites();
        assertThat(stored(Setting.FAVOURITES)).containsExactly("a", "b");
        assertThat(two.settings().get(Setting.FAVOURITES)).containsExactly("a", "b");
    }

    @Test
    void whatCouldNotBeWrittenIsWrittenOnceItCanBe() throws IOException {
        Storage storage = window();
        Path file = Files.writeString(folder.resolve("settings.json"), "{");
        storage.change(Setting.FAVOURITES, adding("a"));
        storage.awaitWrites();
        assertThat(log).singleElement().asString().contains("is damaged");
        Files.delete(file);
        storage.awaitWrites();
        assertThat(stored(Setting.FAVOURITES)).containsExactly("a");
    }
}

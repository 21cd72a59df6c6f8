package chip8.session.library;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.Programs;
import chip8.rom.database.Database;
import chip8.session.game.Location;
import chip8.store.Home;
import chip8.store.Preview;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test itself is the worker's thread, and the clock moves only when it is read. */
class PreviewsTest {
    private static final int STEPS_A_TURN = 20;
    private static final String QUICK = "F029 D005 00FD";
    private static final String SLOW = "F029 D005 7101 1204";

    @TempDir
    Path folder;

    private final Queue<Runnable> turns = new ArrayDeque<>();
    private long now;
    private PreviewWorker worker;
    private Previews previews;

    @BeforeEach
    void launch() {
        worker = new PreviewWorker(
                new Home(folder.resolve("home")), turns::add, () -> now += PreviewWorker.TURN_NANOS / STEPS_A_TURN);
        previews = new Previews(() -> Database.NONE, worker);
    }

    @Test
    void afterAnotherLaunchAPictureNeedsNoRunUnlessTheGameOrItsSettingsChanged() throws IOException {
        Location game = rom("slow.ch8", SLOW);
        CompletableFuture<Preview> first = previews.of(game);
        runTurns(Integer.MAX_VALUE);
        launch();
        CompletableFuture<Preview> kept = previews.of(game);
        runTurns(1);
        assertThat(kept).isCompletedWithValue(first.join());
        new Home(folder.resolve("home")).saves(game.load()).change(saved -> saved.withRotation(90));
        launch();
        CompletableFuture<Preview> turned = previews.of(game);
        runTurns(Integer.MAX_VALUE);
        assertThat(turned.join().rotation()).isEqualTo(90);
    }

    @Test
    void aKeptPictureGivesWayToANewOptionsFile() throws IOException {
        Location game = rom("slow.ch8", SLOW);
        previews.of(game);
        runTurns(Integer.MAX_VALUE);
        Files.writeString(folder.resolve("slow.options.json"), "{\"screenRotation\": 90}");
        launch();
        CompletableFuture<Preview> turned = previews.of(game);
        runTurns(Integer.MAX_VALUE);
        assertThat(turned.join().rotation()).isEqualTo(90);
    }

    private Location rom(String name, String hex) throws IOException {
        return Location.of(Files.write(folder.resolve(name), Programs.hex(hex)));
    }

    private void runTurns(int count) {
        for (int turn = 0; turn < count && !turns.isEmpty(); turn++) {
            turns.remove().run();
        }
    }

    @Test
    void theyAreMadeInTheOrderOfAskingButASlowOneStepsBack() throws IOException {
        CompletableFuture<Preview> slow = previews.of(rom("slow.ch8", SLOW));
        CompletableFuture<Preview> second = previews.of(rom("second.sc8", QUICK));
        CompletableFuture<Preview> third = previews.of(rom("third.sc8", QUICK));
        runTurns(2);
        assertThat(List.of(slow.isDone(), second.isDone(), third.isDone())).containsExactly(false, true, false);
        runTurns(Integer.MAX_VALUE);
        assertThat(slow.join().screen().litPixels()).isEqualTo(14);
        assertThat(worker.finished()).isEqualTo(3);
    }

    @Test
    void whatLeavesTheViewIsGivenUpEvenInMidRunAndBeginsAgainOnItsReturn() throws IOException {
        Location begun = rom("begun.ch8", SLOW);
        Location visible = rom("visible.sc8", QUICK);
        previews.of(begun);
        runTurns(1);
        previews.of(rom("waiting.ch8", SLOW));
        previews.of(visible);
        previews.concentrateOn(Set.of(visible));
        runTurns(3);
        assertThat(turns).isEmpty();
        assertThat(previews.of(visible)).isCompleted();
        assertThat(worker.finished()).isOne();
        assertThat(previews.of(begun)).isNotDone();
        runTurns(Integer.MAX_VALUE);
        assertThat(previews.of(begun)).isCompleted();
    }

    @Test
    void largePicturesAreForgottenOldestFirstButNotWhileInView() throws IOException {
        String megaStripes = "0011 A21A 0202 0300 0401 A222 D010 7101 31C0 120C 00E0 00FD 0000 FFFF0000 FF0000FF";
        List<Location> all = new ArrayList<>();
        long bytes = 0;
        while (bytes < 2L * Previews.MAX_BYTES) {
            all.add(rom(all.size() + ".mc8", megaStripes + "0102".repeat(128)));
            CompletableFuture<Preview> preview = previews.of(all.get(all.size() - 1));
            runTurns(Integer.MAX_VALUE);
            bytes += preview.join().heapBytes();
            previews.concentrateOn(Set.of(all.get(0)));
        }
        assertThat(previews.of(all.get(0))).isCompleted();
        assertThat(previews.of(all.get(1))).isNotDone();
        assertThat(previews.of(all.get(all.size() - 1))).isCompleted();
    }
}

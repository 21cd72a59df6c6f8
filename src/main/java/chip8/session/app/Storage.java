package chip8.session.app;

import chip8.io.Progress;
import chip8.rom.database.Database;
import chip8.rom.database.DatabaseInstaller;
import chip8.store.Home;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the user has stored, and the thread that writes to it. A file that cannot be used becomes a notice. */
public final class Storage {
    /** The changes of this long are written together, as while a colour is dragged. */
    private static final long GATHER_MILLIS = 250;

    private static final long RETRY_NANOS = 5_000_000_000L;

    private final Home home;
    private final Settings settings;
    private final Notices notices;
    private final Background disk = new Background("disk");
    private final Executor soon =
            CompletableFuture.delayedExecutor(GATHER_MILLIS, TimeUnit.MILLISECONDS, this::writeLater);
    private final AtomicBoolean writeIsDue = new AtomicBoolean();

    /** Writes that have yet to succeed, by what they write to. Only the disk's thread touches it. */
    private final Map<Object, Queue<Runnable>> owed = new LinkedHashMap<>();

    private long retriedAt = System.nanoTime();
    private volatile Database database = Database.NONE;

    public Storage(Home home, Notices notices) {
        this.home = home;
        this.notices = notices;
        settings = home.settings();
    }

    /** Reads the settings, and the installed database unless another is given. */
    public void load(@Nullable Database given) {
        notices.attemptQuietly(settings::load);
        database = given != null ? given : readOr(home::readDatabase, Database.NONE);
    }

    public Home home() {
        return home;
    }

    public Settings settings() {
        return settings;
    }

    public Database database() {
        return database;
    }

    public void installDatabase(String source, Progress progress) {
        database = DatabaseInstaller.install(source, home.database(), progress);
        notices.tell("Installed settings for " + database.size() + " ROMs");
    }

    /** Holds at once, and is written in the background. The function must be pure: see {@link Settings#change}. */
    public <T> void change(Setting<T> setting, UnaryOperator<T> change) {
        settings.change(setting, change);
        writeSettingsSoon();
    }

    /** Holds at once, and is written in the background. */
    public <T> void set(Setting<T> setting, T value) {
        settings.set(setting, value);
        writeSettingsSoon();
    }

    private void writeSettingsSoon() {
        if (!writeIsDue.getAndSet(true)) {
            soon.execute(() -> {
                if (writeIsDue.getAndSet(false)) {
                    settings.write();
                }
            });
        }
    }

    /** Writes in the background. If that fails, as on a full disk, it is tried again until the exit, before later writes to the same target. */
    public void writeSurely(Object target, Runnable write) {
        disk.run(() -> {
            owed.computeIfAbsent(target, first -> new ArrayDeque<>()).add(write);
            payOwed();
        });
    }

    /** The same for a write that makes the earlier ones to its target needless. */
    public void writeLatest(Object target, Runnable write) {
        disk.run(() -> owed.remove(target));
        writeSurely(target, write);
    }

    private void payOwed() {
        for (Queue<Runnable> writes : owed.values()) {
            notices.attemptQuietly(() -> {
                while (!writes.isEmpty()) {
                    writes.element().run();
                    writes.remove();
                }
            });
        }
        owed.values().removeIf(Queue::isEmpty);
    }

    /** Now and then tries the writes that have failed. */
    public void retryIfDue(long now) {
        if (Math.abs(now - retriedAt) > RETRY_NANOS) {
            retriedAt = now;
            disk.run(this::payOwed);
            writeLater(settings::write);
        }
    }

    /** Waits until everything that was to be written is on disk, or has failed once more. */
    public void awaitWrites() {
        disk.run(this::payOwed);
        writeLater(() -> {
            writeIsDue.set(false);
            settings.write();
        });
        disk.drain();
    }

    /** Writes on another thread, so that a slow disk does not hold up the game. */
    public void writeLater(Runnable write) {
        disk.run(() -> notices.attemptQuietly(write));
    }

    public <T> T readOr(Supplier<T> reader, T otherwise) {
        List<T> read = new ArrayList<>();
        notices.attemptQuietly(() -> read.add(reader.get()));
        return read.isEmpty() ? otherwise : read.get(0);
    }
}

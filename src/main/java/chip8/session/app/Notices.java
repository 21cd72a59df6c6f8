package chip8.session.app;

import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import chip8.store.DamagedException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Messages for the user, from any thread. Problems also go to standard error. */
public final class Notices {
    private static final long NEWS_NANOS = 3_000_000_000L;
    private static final long PROBLEM_NANOS = 12_000_000_000L;
    private static final int MAX_SHOWN = 3;

    /** A button on a notice. */
    public record Remedy(String label, Runnable action) {}

    /** What a notice is about; an error in a source stays until it is mended. */
    public enum Kind {
        NEWS,
        PROBLEM,
        SOURCE
    }

    /** A message, and the moment from which it shows. */
    public record Notice(String text, Kind kind, @Nullable Remedy remedy, long since) {}

    private final List<Notice> shown = new CopyOnWriteArrayList<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final Consumer<String> log;
    private final LongSupplier clock;

    public Notices(Consumer<String> log) {
        this(log, System::nanoTime);
    }

    /** With a clock that counts nanoseconds. */
    public Notices(Consumer<String> log, LongSupplier clock) {
        this.log = log;
        this.clock = clock;
    }

    /** Those that have not yet run out. */
    public List<Notice> current() {
        long now = clock.getAsLong();
        shown.removeIf(notice -> now - notice.since() > lifetime(notice));
        return List.copyOf(shown);
    }

    private static long lifetime(Notice notice) {
        return switch (notice.kind()) {
            case NEWS -> notice.remedy() != null ? 2 * NEWS_NANOS : NEWS_NANOS;
            case PROBLEM -> PROBLEM_NANOS;
            case SOURCE -> Long.MAX_VALUE;
        };
    }

    public void tell(String text) {
        add(text, Kind.NEWS, null);
    }

    /** Shows as long as a problem does. */
    public void warn(String text) {
        add(text, Kind.PROBLEM, null);
    }

    public void offer(String text, Remedy remedy) {
        add(text, Kind.NEWS, remedy);
    }

    /** The notice that a key answers: the newest with a remedy. */
    public Optional<Notice> answerable() {
        return newest(notice -> notice.remedy() != null);
    }

    /** The notice that a key dismisses: the newest but for news, which soon goes by itself. */
    public Optional<Notice> dismissible() {
        return newest(notice -> notice.kind() != Kind.NEWS);
    }

    private Optional<Notice> newest(Predicate<Notice> wanted) {
        return current().stream().filter(wanted).reduce((older, newer) -> newer);
    }

    public void answer() {
        answerable().ifPresent(this::answer);
    }

    /** Takes the notice away, and carries out its remedy. */
    public void answer(Notice notice) {
        dismiss(notice);
        if (notice.remedy() != null) {
            attempt(notice.remedy().action());
        }
    }

    public void dismissNewest() {
        dismissible().ifPresent(this::dismiss);
    }

    /** What a gamepad's one button does: it answers a notice, or else dismisses one. */
    public void answerOrDismiss() {
        answerable().or(this::dismissible).ifPresent(this::answer);
    }

    public void dismiss(Notice notice) {
        shown.remove(notice);
    }

    public void dismiss(Kind kind) {
        shown.removeIf(notice -> notice.kind() == kind);
    }

    /** Does something that the user asked for, shows why it failed if it does, and says whether it worked. */
    public boolean attempt(Runnable action) {
        return attempt(action, true);
    }

    /** The same for housekeeping, whose failure is worth telling only once. */
    public void attemptQuietly(Runnable action) {
        attempt(action, false);
    }

    private boolean attempt(Runnable action, boolean repeat) {
        try {
            action.run();
            return true;
        } catch (AssemblyException | DamagedException | UnusableException problem) {
            if (reported.add(String.valueOf(problem.getMessage())) || repeat) {
                report(problem);
            }
            return false;
        }
    }

    public void report(RuntimeException problem) {
        String text = String.valueOf(problem.getMessage());
        log.accept(problem instanceof AssemblyException ? text : "chip8: " + text);
        add(
                problem instanceof AssemblyException errors ? errors.summary() : text,
                problem instanceof AssemblyException ? Kind.SOURCE : Kind.PROBLEM,
                problem instanceof DamagedException damaged
                        ? new Remedy("Set it aside", () -> tell("Kept as " + damaged.setAside()))
                        : null);
    }

    private synchronized void add(String text, Kind kind, @Nullable Remedy remedy) {
        shown.removeIf(old -> old.text().equals(text) || (old.kind() == kind && kind != Kind.PROBLEM));
        shown.add(new Notice(text, kind, remedy, clock.getAsLong()));
        if (shown.size() > MAX_SHOWN) {
            shown.remove(0);
        }
    }
}

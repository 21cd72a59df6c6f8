package chip8.session;

import static java.util.Objects.requireNonNull;

import chip8.core.State;
import chip8.debug.Breakpoints;
import chip8.debug.Debugger;
import chip8.debug.Profile;
import chip8.debug.Who;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The debugger as the window holds it: on or off, and carried over from each build of a game to the next. */
public final class Debugging {
    private static final int MAX_LINES = 500;
    private static final long PROFILE_NANOS = 500_000_000;

    private final Session session;
    private final List<ConsoleLine> console =
            new ArrayList<>(List.of(new ConsoleLine("'help' lists the commands.", false)));
    private final List<String> watches = new ArrayList<>();
    private List<Integer> cursor = List.of();
    private int toReveal = -1;
    private boolean open;
    private @Nullable RemoteControl remote;
    private Breakpoints breakpoints = new Breakpoints();
    private @Nullable Location location;
    private @Nullable Debugger debugger;
    private @Nullable Profile profile;
    private @Nullable State profiled;
    private long profiledAt;

    public Debugging(Session session) {
        this.session = session;
    }

    /** Null unless its panels are open or an editor is attached. */
    public @Nullable Debugger debugger() {
        LoadedGame game = session.game();
        open &= game != null;
        if (game == null || !(open || isAttached())) {
            return null;
        }
        if (debugger == null || !debugger.timeline().equals(game.timeline())) {
            boolean wasRunning = debugger != null && debugger.isRunningFreely();
            if (!game.location().equals(location)) {
                breakpoints = new Breakpoints();
                watches.clear();
            }
            location = game.location();
            debugger = new Debugger(game.setup(), game.timeline(), breakpoints, this::say);
            cursor = List.of();
            profile = null;
            if (remote != null) {
                remote.adopt(debugger, wasRunning);
            } else if (wasRunning) {
                debugger.resume();
            }
        }
        return debugger;
    }

    /** Keeps the debugger on for an editor, with or without the panels. */
    public void attach(RemoteControl editor) {
        remote = editor;
        debugger();
    }

    public boolean isAttached() {
        return remote != null;
    }

    public boolean showsPanels() {
        return debugger() != null && open;
    }

    public boolean isStopped() {
        Debugger active = debugger();
        return active != null && !active.isRunning();
    }

    /** Opens or closes the panels. */
    public void toggle() {
        Debugger closing = showsPanels() ? debugger() : null;
        open = closing == null;
        if (closing != null && isAttached()) {
            excursion().end();
        } else if (closing != null) {
            closing.timeline().branch();
            if (closing.isRunning()) {
                closing.stop("");
            }
            excursion().end();
        }
    }

    public Excursion excursion() {
        return session.excursion();
    }

    /** Starts the game again, stopped at its first instruction. */
    public void reset() {
        if (session.notices().attempt(session.reloader()::reset)) {
            attempt(restarted -> restarted.stop(""));
        }
    }

    /** Starts the game again, and hands it to a new debugger at once. */
    void restart() {
        session.notices().attempt(session.reloader()::reset);
        debugger();
    }

    public List<ConsoleLine> console() {
        return List.copyOf(console);
    }

    public List<String> watches() {
        return List.copyOf(watches);
    }

    public void addWatch(String expression) {
        watches.add(expression);
    }

    public void removeWatch(String expression) {
        watches.remove(expression);
    }

    /** The addresses of the selected line. */
    public List<Integer> cursor() {
        return cursor;
    }

    public void select(List<Integer> addresses) {
        cursor = List.copyOf(addresses);
    }

    /** An address that the code panel should scroll to, or -1. */
    public int toReveal() {
        return toReveal;
    }

    public void reveal(int address) {
        toReveal = address;
    }

    /** The code panel has scrolled. */
    public void revealed() {
        toReveal = -1;
    }

    public void say(String text) {
        print(text, false);
        if (remote != null) {
            remote.tell(observer -> observer.printed(text));
        }
    }

    /** Shows a command that the user typed. */
    public void echo(String command) {
        print("> " + command, true);
    }

    private void print(String text, boolean isCommand) {
        text.lines().forEach(line -> console.add(new ConsoleLine(line, isCommand)));
        console.subList(0, Math.max(0, console.size() - MAX_LINES)).clear();
    }

    /** Does something with the debugger if it is open. A mistake is shown, in the console and as a notice. */
    public void attempt(Consumer<Debugger> action) {
        Debugger active = debugger();
        try {
            if (active != null) {
                action.accept(active);
            }
        } catch (IllegalArgumentException mistake) {
            say(String.valueOf(mistake.getMessage()));
            session.notices().tell(String.valueOf(mistake.getMessage()));
        }
    }

    public void show(int address) {
        toReveal = address;
        cursor = List.of(address);
    }

    /** Goes back to just before an instruction wrote something. */
    public void visit(Function<Who, Optional<Who.Writer>> question, String what) {
        attempt(active -> {
            Who who = new Who(active.timeline());
            Optional<Who.Writer> writer = question.apply(who);
            writer.ifPresentOrElse(
                    found -> active.goTo(found.tick(), "this last changed " + what),
                    () -> session.notices().tell(what + ": " + who.describe(writer, active.vocabulary())));
        });
    }

    public void visitPixel(int x, int y) {
        visit(who -> who.pixel(x, y), "pixel " + x + " " + y);
    }

    public Profile profile(Debugger active) {
        if (profile == null
                || (!active.now().equals(profiled)
                        && (!active.isRunning() || System.nanoTime() - profiledAt > PROFILE_NANOS))) {
            profile = new Profile(
                    active.timeline(), requireNonNull(session.game()).setup().entry());
            profiled = active.now();
            profiledAt = System.nanoTime();
        }
        return profile;
    }

    public void runToCursor() {
        attempt(active -> {
            if (cursor.isEmpty()) {
                throw new IllegalArgumentException("Click a line of code first");
            }
            active.runTo(cursor);
        });
    }
}

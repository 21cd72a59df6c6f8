package chip8.session.debugging;

import static java.util.Objects.requireNonNull;

import chip8.debug.Debugger;
import chip8.session.app.Background;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drives a session from another thread, as an editor does. Its tasks run on the main loop's thread, in order. */
public final class RemoteControl {
    /** Is told, on the main loop's thread, of what happens in the session. */
    public interface Observer {
        /** The debugger has stopped or moved. */
        void stopped();

        /** The game was set running by something other than a task. */
        void resumed();

        void printed(String text);

        /** The game has started afresh under a new debugger, which is paused. */
        void restarted();

        /** The user has closed the window. */
        void ended();
    }

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Debugging> opened = new CompletableFuture<>();
    private volatile @Nullable Observer observer;
    private volatile boolean closing;
    private Runnable wake = () -> {};
    private boolean ended;
    private boolean running;

    /** Waits until the game shows, or throws what kept it from showing. */
    public void awaitOpening() {
        Background.await(opened);
    }

    /** No task runs before there is an observer. */
    public synchronized void observe(Observer observer) {
        this.observer = observer;
        if (ended) {
            observer.ended();
        }
    }

    /** Once the main loop has ended, a task runs at once, so that nobody waits for it in vain. */
    public synchronized void execute(Runnable task) {
        tasks.add(task);
        if (ended) {
            runTasks();
        } else {
            wake.run();
        }
    }

    /** Passes a message on to the observer, from any thread. */
    public void print(String text) {
        execute(() -> tell(told -> told.printed(text)));
    }

    /** Asks the main loop to end, from any thread. */
    public synchronized void close() {
        closing = true;
        wake.run();
    }

    public boolean isClosing() {
        return closing;
    }

    /** Only for a task. */
    public Debugger debugger() {
        return requireNonNull(opened.join().debugger());
    }

    /** Only for a task. If the program cannot be read, that is printed and the old game goes on. */
    public void restart() {
        opened.join().restart();
    }

    /** The main loop is about to start. It can be woken from any thread. */
    public synchronized void begin(Debugging debugging, Runnable wake) {
        this.wake = wake;
        opened.complete(debugging);
    }

    /** The main loop could not start. False if it had started already. */
    public boolean fail(RuntimeException problem) {
        return opened.completeExceptionally(problem);
    }

    /** For each turn of the main loop. It says whether a task ran. */
    public boolean serve() {
        if (debugger().isRunning() && !running) {
            tell(Observer::resumed);
        }
        boolean worked = runTasks();
        running = debugger().isRunning();
        return worked;
    }

    /** The main loop has ended, and must not be woken again. */
    public synchronized void end() {
        ended = true;
        wake = () -> {};
        runTasks();
        if (!closing) {
            tell(Observer::ended);
        }
    }

    /** Follows a new debugger. After a loaded state or a change of speed, the game goes on as it did. */
    void adopt(Debugger debugger, boolean wasRunning) {
        debugger.onStop(() -> {
            running = false;
            tell(Observer::stopped);
        });
        if (debugger.timeline().tick() == 0) {
            tell(Observer::restarted);
        } else if (wasRunning) {
            debugger.resume();
        } else {
            debugger.stop("");
        }
        running = debugger.isRunning();
    }

    void tell(Consumer<Observer> news) {
        Observer told = observer;
        if (told != null) {
            news.accept(told);
        }
    }

    private boolean runTasks() {
        if (observer == null || tasks.isEmpty()) {
            return false;
        }
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
        return true;
    }
}

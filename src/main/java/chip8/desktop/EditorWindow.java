package chip8.desktop;

import chip8.session.app.Background;
import chip8.session.debugging.DebugTarget;
import chip8.session.debugging.RemoteControl;
import chip8.session.game.Launch;
import chip8.store.Home;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the process's first thread, which macOS demands for a window, until an editor launches a game. */
public final class EditorWindow {
    private final Home home;
    private final BlockingQueue<Runnable> work = new LinkedBlockingQueue<>();
    private volatile @Nullable RemoteControl current;
    private volatile boolean over;

    public EditorWindow(Home home) {
        this.home = home;
    }

    /** Runs a server on another thread, and its window on this one. It returns when both have ended. */
    public void serve(Runnable server) {
        CompletableFuture<Boolean> serving = new Background("editor").supply(() -> {
            try {
                server.run();
                return true;
            } finally {
                finish();
            }
        });
        try {
            while (!over) {
                work.take().run();
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            return;
        }
        Background.await(serving);
    }

    /** For the server's thread. It waits until the game shows, or throws what kept it from showing. */
    public DebugTarget open(Launch launch) {
        RemoteControl remote = new RemoteControl();
        current = remote;
        work.add(() -> show(launch, remote));
        remote.awaitOpening();
        return remote;
    }

    private void show(Launch launch, RemoteControl remote) {
        try {
            WindowLauncher.run(launch, home, remote::print, remote);
        } catch (RuntimeException problem) {
            // Once the launch has been answered, there is no request left to fail.
            if (!remote.fail(problem)) {
                throw problem;
            }
        }
    }

    private void finish() {
        over = true;
        RemoteControl remote = current;
        if (remote != null) {
            remote.close();
        }
        work.add(() -> {});
    }
}

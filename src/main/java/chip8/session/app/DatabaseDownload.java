package chip8.session.app;

/** Installs the ROM database in the background. */
public final class DatabaseDownload {

    private final Storage storage;
    private final Notices notices;
    private volatile boolean running;

    public DatabaseDownload(Storage storage, Notices notices) {
        this.storage = storage;
        this.notices = notices;
    }

    public boolean isRunning() {
        return running;
    }

    /** The source is an address or a folder. */
    public void start(String source) {
        running = true;
        new Background("download").run(() -> {
            notices.attempt(() -> storage.installDatabase(source));
            running = false;
        });
    }
}

package chip8.session.app;

import chip8.store.Setting;

/** How loud the game is: by the settings, unless {@code --mute} has silenced it. */
public final class Volume {

    private final Storage storage;
    private final Notices notices;
    private boolean mutedByFlag;

    public Volume(Storage storage, Notices notices, boolean mutedByFlag) {
        this.storage = storage;
        this.notices = notices;
        this.mutedByFlag = mutedByFlag;
    }

    public boolean isMuted() {
        return mutedByFlag || storage.settings().get(Setting.MUTED);
    }

    public void toggleMute() {
        storage.set(Setting.MUTED, !isMuted());
        mutedByFlag = false;
        notices.tell(isMuted() ? "Sound off" : "Sound on");
    }

    /** From 0 to 1. */
    public float gain() {
        return isMuted() ? 0 : storage.settings().get(Setting.VOLUME) / 100f;
    }
}

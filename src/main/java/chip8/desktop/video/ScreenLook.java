package chip8.desktop.video;

import chip8.session.app.Storage;
import chip8.store.Setting;
import chip8.store.Settings;

/** The ways in which the window can show a game's pixels. */
public enum ScreenLook {
    CRISP("Crisp", "crisp"),
    /** Stored as the crisp look with the flag for scanlines, which every release reads. */
    SCANLINES("Scanlines", "crisp"),
    CRT("CRT", "crt"),
    LCD("LCD", "lcd");

    private final String title;
    private final String storedName;

    ScreenLook(String title, String storedName) {
        this.title = title;
        this.storedName = storedName;
    }

    /** A name that is not known counts as the crisp look. */
    public static ScreenLook chosenIn(Settings settings) {
        String name = settings.get(Setting.LOOK);
        if (name.equalsIgnoreCase(CRT.storedName)) {
            return CRT;
        } else if (name.equalsIgnoreCase(LCD.storedName)) {
            return LCD;
        }
        return settings.get(Setting.SCANLINES) ? SCANLINES : CRISP;
    }

    public void choose(Storage storage) {
        storage.set(Setting.LOOK, storedName);
        storage.set(Setting.SCANLINES, this == SCANLINES);
    }

    public String title() {
        return title;
    }
}

package chip8.desktop.system;

/** A way for a window to fill the screen. */
interface FullScreen {
    boolean isOn();

    void toggle();

    /** Whether it must be left for a file dialog, which it would cover, or take along when it is minimised. */
    boolean hidesDialogs();
}

package chip8.desktop.input;

/** Carries out what keys, menus and buttons ask for. */
public interface Actions {
    /** Does nothing if the action is not enabled. A failure is shown as a notice. */
    void perform(Action action);

    boolean isEnabled(Action action);

    /** Whether what it switches is on. */
    boolean isChecked(Action action);

    /** Goes back from a dialog, opens the pause menu over a game, and otherwise leaves full screen. */
    void escape();
}

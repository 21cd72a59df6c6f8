package chip8.desktop.input;

/** Something that the user can press. */
sealed interface Control permits Key, PadButton {
    /** As settings store it. */
    String name();

    /** The control whose binding this one follows while it has none of its own. */
    Control standIn();
}

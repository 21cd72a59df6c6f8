package chip8.desktop.widgets;

/** The content of a modal window. */
public interface Dialog {
    String title();

    void draw();

    /** Whether it stands at the side and dims nothing, so that what it changes can be seen in the game. */
    default boolean leavesGameVisible() {
        return false;
    }

    /** Frees what it holds on the graphics card. */
    default void close() {}
}

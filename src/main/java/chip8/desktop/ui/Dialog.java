package chip8.desktop.ui;

/** The content of a modal window. */
interface Dialog {
    String title();

    void draw();

    /** Frees what it holds on the graphics card. */
    default void close() {}
}

package chip8.desktop.widgets;

/** The content of a modal window. */
public interface Dialog {
    String title();

    void draw();

    /** Frees what it holds on the graphics card. */
    default void close() {}
}

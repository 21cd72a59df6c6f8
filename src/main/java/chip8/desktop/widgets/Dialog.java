package chip8.desktop.widgets;

/** The content of a modal window. */
public interface Dialog {
    /** The frames that a dialog can have. */
    enum Shape {
        /** Large, and of a fixed size. */
        PAGE,
        /** As wide as a page, and as high as its content. */
        SHEET,
        /** Narrower, and as high as its content. */
        NOTE,
        /** Narrow and without a Close button. It reads the arrows itself. */
        MENU
    }

    String title();

    default Shape shape() {
        return Shape.PAGE;
    }

    void draw();

    /** Whether it stands at the side and dims nothing, so that what it changes can be seen in the game. */
    default boolean leavesGameVisible() {
        return false;
    }

    /** Frees what it holds on the graphics card. */
    default void close() {}
}

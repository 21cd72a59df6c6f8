package chip8.desktop.widgets;

/** The content of a modal window. */
public interface Dialog {
    /** The frames that a dialog can have. */
    enum Shape {
        /** Large, and as high as its content. It hangs from a fixed top, so that its tabs stay in place. */
        PAGE,
        /** As wide as a page, and in the middle. */
        SHEET,
        /** Narrower. */
        NOTE,
        /** Without a Close button. It reads the arrows itself. */
        MENU,
        /** A menu with room for 80 columns of text beside it. */
        WIDE_MENU;

        public boolean isMenu() {
            return this == MENU || this == WIDE_MENU;
        }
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

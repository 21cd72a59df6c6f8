package chip8.desktop.debugger;

/** The debugger's panels, in the order of their tabs. */
enum Panel {
    CODE("Code"),
    GAME("Game"),
    REGISTERS("Registers"),
    STACK("Stack"),
    SPRITE("Sprite"),
    MEMORY("Memory"),
    WATCHES("Watches"),
    PROFILE("Profile"),
    CONSOLE("Console"),
    CHECK("Check"),
    TIMELINE("Timeline");

    private final String title;

    Panel(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}

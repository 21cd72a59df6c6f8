package chip8.rom;

/** What a key means in a game. The arrows, the space bar and gamepads press roles, and each game gives them its own keys. */
public enum Role {
    UP("Up"),
    DOWN("Down"),
    LEFT("Left"),
    RIGHT("Right"),
    ACTION("Action"),
    SECOND_ACTION("Second action"),
    PLAYER_2_UP("Player 2 up"),
    PLAYER_2_DOWN("Player 2 down"),
    PLAYER_2_LEFT("Player 2 left"),
    PLAYER_2_RIGHT("Player 2 right"),
    PLAYER_2_ACTION("Player 2 action"),
    PLAYER_2_SECOND_ACTION("Player 2 second action");

    private final String title;

    Role(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}

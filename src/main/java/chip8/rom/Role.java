package chip8.rom;

import chip8.core.text.Names;
import java.util.List;

/** What a key means in a game. The arrows, the space bar and gamepads press roles, and each game gives them its own keys. */
public enum Role {
    UP("up", "Up", "Up", "Pad Up"),
    DOWN("down", "Down", "Down", "Pad Down"),
    LEFT("left", "Left", "Left", "Pad Left"),
    RIGHT("right", "Right", "Right", "Pad Right"),
    ACTION("a", "Action", "Space", "Pad A"),
    SECOND_ACTION("b", "Second action", "Enter", "Pad B"),
    PLAYER_2_UP("player2Up", "Player 2 up", "I", "Pad 2 Up"),
    PLAYER_2_DOWN("player2Down", "Player 2 down", "K", "Pad 2 Down"),
    PLAYER_2_LEFT("player2Left", "Player 2 left", "J", "Pad 2 Left"),
    PLAYER_2_RIGHT("player2Right", "Player 2 right", "L", "Pad 2 Right"),
    PLAYER_2_ACTION("player2A", "Player 2 action", "U", "Pad 2 A"),
    PLAYER_2_SECOND_ACTION("player2B", "Player 2 second action", "O", "Pad 2 B");

    private final String id;
    private final String title;
    private final String keyboardKey;
    private final String padButton;

    Role(String id, String title, String keyboardKey, String padButton) {
        this.id = id;
        this.title = title;
        this.keyboardKey = keyboardKey;
        this.padButton = padButton;
    }

    /** The role with this id, in any letter case. */
    public static Role named(String id) {
        return Names.choose("role", id, List.of(values()));
    }

    public String title() {
        return title;
    }

    /** The names of the keyboard key and the gamepad button that press it unless they are remapped. */
    public List<String> controls() {
        return List.of(keyboardKey, padButton);
    }

    public boolean isSecondPlayers() {
        return compareTo(PLAYER_2_UP) >= 0;
    }

    public boolean isDirection() {
        return ofFirstPlayer().compareTo(ACTION) < 0;
    }

    /** The first player's role of the same meaning. */
    public Role ofFirstPlayer() {
        return switch (this) {
            case PLAYER_2_UP -> UP;
            case PLAYER_2_DOWN -> DOWN;
            case PLAYER_2_LEFT -> LEFT;
            case PLAYER_2_RIGHT -> RIGHT;
            case PLAYER_2_ACTION -> ACTION;
            case PLAYER_2_SECOND_ACTION -> SECOND_ACTION;
            default -> this;
        };
    }

    /** Its CHIP-8 key in games made with Octo, or {@link Choices#UNBOUND}. */
    public int usualKey() {
        return switch (this) {
            case UP -> 5;
            case DOWN -> 8;
            case LEFT -> 7;
            case RIGHT -> 9;
            case ACTION -> 6;
            case SECOND_ACTION -> 4;
            default -> Choices.UNBOUND;
        };
    }

    /** As the ROM database and our own files name it. */
    @Override
    public String toString() {
        return id;
    }
}

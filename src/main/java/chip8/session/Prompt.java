package chip8.session;

/** What a game that stands still asks of the player. */
public enum Prompt {
    NONE,
    /** It was resumed, and waits for any key. */
    GO_ON,
    /** It has ended, and can be started afresh. */
    PLAY_AGAIN
}

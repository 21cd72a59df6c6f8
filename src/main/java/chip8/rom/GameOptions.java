package chip8.rom;

/** What a game's options file states. */
public record GameOptions(Choices choices, About about) {
    public static final GameOptions NONE = new GameOptions(Choices.NONE, About.NONE);
}

package chip8.host.cpu;

/**
 * What the manual says of an instruction.
 *
 * @param flags the condition flags that it can change
 */
public record Description(String meaning, String flags) {
    public Description followedBy(String sentence) {
        return new Description(meaning + " " + sentence, flags);
    }
}

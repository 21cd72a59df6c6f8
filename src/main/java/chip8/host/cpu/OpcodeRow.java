package chip8.host.cpu;

import java.util.function.BiConsumer;

/**
 * An instruction, or a family of them, while a table states it: {@code .means(...).changes(...).does(...)}.
 *
 * @param <B> the type of its behaviour
 */
public final class OpcodeRow<B> {
    private final BiConsumer<Description, B> addOpcodes;
    private String meaning = "";
    private String flags = "";

    /** The argument is called once the row is complete, and adds the opcodes that the row stands for. */
    public OpcodeRow(BiConsumer<Description, B> addOpcodes) {
        this.addOpcodes = addOpcodes;
    }

    public OpcodeRow<B> means(String sentence) {
        meaning = sentence;
        return this;
    }

    public OpcodeRow<B> changes(String flagNames) {
        flags = flagNames;
        return this;
    }

    /** Completes the row. */
    public void does(B behaviour) {
        addOpcodes.accept(new Description(meaning, flags), behaviour);
    }
}

package chip8.core;

/** Where PC goes after an instruction. */
@Internal
public enum Flow {
    NEXT,
    SKIP,
    JUMP,
    COMPUTED_JUMP,
    CALL,
    RETURN,
    HALT
}

package chip8.core.spec;

/** Where PC goes after an instruction. */
public enum Flow {
    NEXT,
    SKIP,
    JUMP,
    COMPUTED_JUMP,
    CALL,
    RETURN,
    HALT
}

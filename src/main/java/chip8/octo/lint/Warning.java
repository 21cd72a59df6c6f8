package chip8.octo.lint;

/**
 * A likely bug.
 *
 * @param kind a fixed name for scripts to go by
 * @param address the instruction at fault
 */
public record Warning(String kind, int address, String message, String remedy) {}

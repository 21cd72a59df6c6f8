package chip8.check;

/**
 * A bug, or a hazard for other interpreters.
 *
 * @param kind a fixed name for scripts to go by
 */
public record Finding(boolean isError, String kind, int address, String message, String remedy) {
    static Finding error(String kind, int address, String message, String remedy) {
        return new Finding(true, kind, address, message, remedy);
    }

    static Finding note(String kind, int address, String message, String remedy) {
        return new Finding(false, kind, address, message, remedy);
    }

    public String severity() {
        return isError ? "error" : "note";
    }
}

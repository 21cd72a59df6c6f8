package chip8.desktop.system;

/** This computer lacks something that the window needs. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnavailableException(String lack) {
        super(lack + "\nto run without a window, add --headless");
    }
}

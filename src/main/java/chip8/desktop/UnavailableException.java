package chip8.desktop;

/** This computer lacks something that the window needs. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnavailableException(String lack) {
        super(lack + "\nto run without a window, add --headless");
    }
}

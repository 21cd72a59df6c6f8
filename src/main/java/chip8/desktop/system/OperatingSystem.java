package chip8.desktop.system;

/** The systems that the window must tell apart. */
public enum OperatingSystem {
    MAC,
    LINUX,
    WINDOWS,
    OTHER;

    public static final OperatingSystem CURRENT = named(System.getProperty("os.name"));

    static OperatingSystem named(String name) {
        if (name.startsWith("Mac")) {
            return MAC;
        } else if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.equals("Linux") ? LINUX : OTHER;
    }

    /** Whether GLFW keeps a full-screen window above all others, so that it must be minimised to show another. */
    boolean keepsFullScreenOnTop() {
        return this == WINDOWS || this == MAC;
    }

    /** Whether a call for events does not return while the user drags the window's frame. */
    boolean holdsEventsWhileDragging() {
        return this == WINDOWS || this == MAC;
    }
}

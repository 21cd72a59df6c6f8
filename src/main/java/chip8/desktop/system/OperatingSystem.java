package chip8.desktop.system;

/** The systems that the window must tell apart. */
public enum OperatingSystem {
    MAC,
    LINUX,
    OTHER;

    public static final OperatingSystem CURRENT = named(System.getProperty("os.name"));

    private static OperatingSystem named(String name) {
        if (name.startsWith("Mac")) {
            return MAC;
        }
        return name.equals("Linux") ? LINUX : OTHER;
    }
}

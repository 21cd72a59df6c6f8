package chip8.desktop.ui;

/** Messages are written for the terminal, in lower case. The window shows them as sentences. */
final class Sentences {

    private Sentences() {}

    /** One that begins with a file's name stays as it is. */
    static String of(String message) {
        return message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }
}

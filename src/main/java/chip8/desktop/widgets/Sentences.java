package chip8.desktop.widgets;

/** Messages are written for the terminal, in lower case. The window shows them as sentences. */
public final class Sentences {

    private Sentences() {}

    /** Joins the lines of a description, which were broken for a page of another width. */
    public static String unbroken(String description) {
        return description.replaceAll("(?<=[^.\\n])\\n(?=\\p{Ll})", " ");
    }

    /** One that begins with a file's name stays as it is. */
    public static String of(String message) {
        return message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }
}

package chip8.desktop.system;

import org.lwjgl.util.tinyfd.TinyFileDialogs;

/** The system's own message box, which needs neither our window nor OpenGL. */
public final class MessageBox {
    private static final int MAX_LENGTH = 1000;

    /** On Linux and macOS, tinyfd puts the text in a shell command, and the dialog may read it as markup. */
    private static final String SYNTAX = "'\"`$\\<>&";

    private static final String LOOK_ALIKES = "’”‘＄＼‹›＆";

    /** Windows gets the text directly, but tinyfd refuses these there too. */
    private static final String REFUSED_EVERYWHERE = "'\"`$";

    private MessageBox() {}

    /** Waits until the box is closed. Does nothing where none can be shown. */
    public static void showError(String message) {
        Natives.prepare();
        try {
            // This title only asks if there is a graphical box. Without one, tinyfd would wait for a key.
            if (show("tinyfd_query", "") != 0) {
                show("chip8", plainText(message, System.getProperty("os.name")));
            }
        } catch (LinkageError unavailable) {
            // Standard error has the message.
        }
    }

    private static int show(String title, String text) {
        return TinyFileDialogs.tinyfd_messageBox(title, text, "ok", "error", 1);
    }

    static String plainText(String message, String system) {
        String text = message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "…" : message;
        for (char unsafe : (system.startsWith("Windows") ? REFUSED_EVERYWHERE : SYNTAX).toCharArray()) {
            text = text.replace(unsafe, LOOK_ALIKES.charAt(SYNTAX.indexOf(unsafe)));
        }
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}

package chip8.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Our output is UTF-8, but a Windows console reads bytes in its own code page. Files and pipes stay UTF-8. */
public final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /** {@code name} is "stdout" or "stderr". */
    @SuppressWarnings("SystemConsoleNull") // Installers are built with Java 17 or 25, where it is null without one.
    public static OutputStream adapt(OutputStream stream, String name) {
        Charset charset = choose(System.getProperties(), name, () -> System.console() != null);
        return charset.equals(UTF_8) ? stream : recoding(stream, charset);
    }

    public static Charset choose(Properties java, String stream, BooleanSupplier hasConsole) {
        if (!java.getProperty("os.name", "").startsWith("Windows")) {
            return UTF_8;
        }
        // Java 17 sets this only for a console. Newer ones always set the other: for a pipe, to the native encoding.
        String name = java.getProperty("sun." + stream + ".encoding");
        if (name == null) {
            name = java.getProperty(stream + ".encoding");
            if (name == null || (name.equals(java.getProperty("native.encoding")) && !hasConsole.getAsBoolean())) {
                return UTF_8;
            }
        }
        return Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
    }

    /** For use under a Writer, which hands over only whole characters. */
    public static OutputStream recoding(OutputStream stream, Charset charset) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(new String(bytes, offset, length, UTF_8).getBytes(charset));
            }
        };
    }
}

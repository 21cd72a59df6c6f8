package chip8.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class LineEndWriterTest {
    @Test
    void onWindowsEveryLineEndsAlike() throws IOException {
        assertThat(written("\r\n")).isEqualTo("a\r\n\r\nb\r\nc\r\n");
    }

    @Test
    void elsewhereNothingChanges() throws IOException {
        assertThat(written("\n")).isEqualTo("a\n\nb\r\nc\r\n");
    }

    private static String written(String lineEnd) throws IOException {
        StringWriter text = new StringWriter();
        try (Writer writer = LineEndWriter.around(text, lineEnd)) {
            writer.write("a\n\nb\r\nc\r");
            writer.write("\n");
        }
        return text.toString();
    }
}

package chip8.desktop.input;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.session.app.Notices;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoystickWatchTest {
    private static final String LINE = "0123456789abcdef0123456789abcdef,Café Pad,a:b0,dpup:h0.1,platform:Mac OS X,";

    /** One joystick, which {@link #LINE} maps. */
    private static final class Socket implements Joysticks {
        boolean plugged;
        boolean mapped;

        @Override
        public List<Integer> present() {
            return plugged ? List.of(3) : List.of();
        }

        @Override
        public Optional<String> nameIfUnmapped(int joystick) {
            return mapped ? Optional.empty() : Optional.of("Odd Stick");
        }

        @Override
        public void addMappings(List<String> mappings) {
            mapped |= mappings.equals(List.of(LINE));
        }
    }

    private final Socket socket = new Socket();
    private final List<String> said = new ArrayList<>();
    private JoystickWatch watch;
    private Path file;

    @BeforeEach
    void watch(@TempDir Path folder) {
        file = folder.resolve("gamecontrollerdb.txt");
        watch = new JoystickWatch(socket, new MappingsFile(folder), new Notices(said::add));
    }

    private void plugIn() {
        socket.plugged = false;
        watch.poll();
        socket.plugged = true;
        watch.poll();
        watch.poll();
    }

    @Test
    void aJoystickWithoutAMappingIsNamedOnceAndTheRemedyNeedsNoRestart() throws IOException {
        plugIn();
        Files.writeString(file, LINE);
        plugIn();
        assertThat(said).singleElement().asString().contains("'Odd Stick' has no mapping", file.toString());
        assertThat(socket.mapped).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void theFileMayBeSavedAsPeopleDo(String charset) throws IOException {
        String pasted = "# Mine\r\n\r\n\t\"" + LINE.replace(",", ",\u00A0") + "\" \r\n";
        Files.writeString(file, pasted, Charset.forName(charset));
        plugIn();
        assertThat(socket.mapped).isTrue();
        assertThat(said).isEmpty();
    }

    @Test
    void aWebPageInItsPlaceIsReportedAndAKnownPadStillWorks() throws IOException {
        socket.mapped = true;
        Files.writeString(file, "<!doctype html>\n<td>" + LINE);
        plugIn();
        assertThat(said).singleElement().asString().contains("has no gamepad mapping");
    }

    @Test
    void theFileHasALimit() throws IOException {
        Files.writeString(file, LINE + "\n".repeat(MappingsFile.MAX_BYTES));
        plugIn();
        assertThat(said).first().asString().contains("too large");
        assertThat(socket.mapped).isFalse();
    }
}

package chip8;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.Quirks;
import chip8.core.Screen;
import chip8.core.State;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Small programs for tests. */
public final class Programs {
    private Programs() {}

    public static byte[] hex(String words) {
        return HexFormat.of().parseHex(words.replaceAll("\\s", ""));
    }

    public static State boot(Cpu cpu, String words) {
        return cpu.boot(hex(words), Platform.PROGRAM_START, 1);
    }

    public static State run(Cpu cpu, State first, int frames) {
        State state = first;
        for (int frame = 0; frame < frames; frame++) {
            state = cpu.frame(state, 0);
        }
        return state;
    }

    public static State run(Platform platform, String words, int frames) {
        Cpu cpu = new Cpu(platform);
        return run(cpu, boot(cpu, words), frames);
    }

    /** The lit pixels, as {@code x,y=value} in reading order. */
    public static String lit(Screen screen) {
        StringJoiner pixels = new StringJoiner(" ");
        for (int y = 0; y < screen.height(); y++) {
            for (int x = 0; x < screen.width(); x++) {
                if (screen.pixel(x, y) != 0) {
                    pixels.add(x + "," + y + "=" + screen.pixel(x, y));
                }
            }
        }
        return pixels.toString();
    }

    /** For how long a WAV file has the buzzer's 440 Hz. */
    public static double toneSeconds(byte[] wav) {
        ShortBuffer samples =
                ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        return IntStream.range(100, samples.limit())
                        .filter(at -> samples.get(at - 1) < 1000 && samples.get(at) >= 1000)
                        .count()
                / 440.0;
    }

    public static Quirks randomQuirks(Random random) {
        Quirks quirks = Platform.CHIP8.quirks();
        for (Quirk quirk : Quirk.values()) {
            quirks = quirks.with(
                    quirk, quirk.choices().get(random.nextInt(quirk.choices().size())));
        }
        return quirks;
    }

    /** Compares generated text with its file, which {@code -Dchip8.regenerate} rewrites. */
    public static void assertCurrent(String file, String generated) throws IOException {
        if (System.getProperty("chip8.regenerate") != null) {
            Files.createDirectories(Path.of(file).getParent());
            Files.writeString(Path.of(file), generated);
        }
        assertThat(Files.readString(Path.of(file)))
                .as("%s is out of date; run mvn test -Dchip8.regenerate", file)
                .isEqualTo(generated);
    }
}

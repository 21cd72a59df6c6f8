package chip8.cli.flags;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Timing;
import chip8.core.text.Names;
import chip8.desktop.input.ControlNames;
import chip8.gameboy.hardware.Button;
import chip8.io.Numbers;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.media.Palette;
import chip8.play.Press;
import chip8.rom.SettingNames;
import chip8.session.export.ExportFormat;
import chip8.session.input.Keystroke;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, with messages that say what would have been right. */
public final class Converters {
    /** On any platform. Whether an address lies in the chosen one is checked once that is known. */
    private static final int LAST_ADDRESS = Platforms.largest().memorySize() - 1;

    private Converters() {}

    public static void register(CommandLine line) {
        line.registerConverter(Platform.class, explaining(Platform::named))
                .registerConverter(Timing.class, explaining(SettingNames::timing))
                .registerConverter(Palette.class, explaining(Palette::named))
                .registerConverter(
                        ExportFormat.class,
                        explaining(name -> Names.choose("format", name, List.of(ExportFormat.values()))))
                .registerConverter(Press.class, explaining(Press::parse))
                .registerConverter(Keystroke.class, explaining(Converters::keystroke))
                .registerConverter(QuirkValue.class, explaining(Converters::quirkValue))
                .registerConverter(Poke.class, explaining(Poke::parse))
                .registerConverter(Path.class, explaining(SafeFiles::path));
    }

    private static <T> ITypeConverter<T> explaining(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException | UnusableException problem) {
                throw new TypeConversionException(problem.getMessage());
            }
        };
    }

    private static List<String> pair(String text, String form) {
        List<String> parts = List.of(text.split("=", 2));
        if (parts.size() != 2) {
            throw new IllegalArgumentException("'" + text + "' is not " + form);
        }
        return parts;
    }

    /** As a {@link Press} whose key is the number of the button's bit. */
    public static final class ButtonPress implements ITypeConverter<Press> {
        @Override
        public Press convert(String text) throws Exception {
            return explaining(ButtonPress::parse).convert(text);
        }

        private static Press parse(String text) {
            String[] parts = text.split("@", 2);
            if (parts.length != 2 || !parts[1].matches("\\w+(\\+\\w+)?")) {
                throw new IllegalArgumentException("'" + text + "' is not BUTTON@FRAME+HOLD, such as start@60+5");
            }
            Button button = Names.choose("button", parts[0], List.of(Button.values()));
            return Press.parse(Integer.numberOfTrailingZeros(button.bit()) + "@" + parts[1]);
        }
    }

    private static Keystroke keystroke(String text) {
        String[] parts = text.strip().split("@", 2);
        if (parts.length != 2 || !parts[1].matches("\\w+(\\+\\w+)?")) {
            throw new IllegalArgumentException("'" + text + "' is not KEY@FRAME+HOLD, such as Space@60+5");
        }
        String control = ControlNames.named(parts[0])
                .orElseThrow(() -> new IllegalArgumentException("there is no key '" + parts[0]
                        + "'; keys have names such as Space, Enter, Left, Q, 4, 'Num 4' and 'Pad A'"));
        Press timing = Press.parse("0@" + parts[1]);
        return new Keystroke(control, timing.first(), timing.hold());
    }

    private static QuirkValue quirkValue(String text) {
        List<String> parts = pair(text, "NAME=VALUE, such as wrap=on");
        return QuirkValue.named(Quirk.named(parts.get(0)), parts.get(1));
    }

    record Poke(int address, int value) {
        static Poke parse(String text) {
            List<String> parts = pair(text, "ADDRESS=BYTE, such as 0x1FF=1");
            return new Poke(Numbers.parseInt(parts.get(0), 0, LAST_ADDRESS), Numbers.parseInt(parts.get(1), 0, 0xFF));
        }
    }

    private abstract static class Ranged implements ITypeConverter<Integer> {
        private final ITypeConverter<Integer> converter;

        Ranged(long min, long max) {
            converter = explaining(text -> (int) Numbers.parse(text, min, max));
        }

        @Override
        public Integer convert(String text) throws Exception {
            return converter.convert(text);
        }
    }

    /** A number of instructions. */
    public static final class Count extends Ranged {
        Count() {
            super(1, Speed.MAX);
        }
    }

    /** A number of frames. */
    public static final class Frames extends Ranged {
        Frames() {
            super(0, Integer.MAX_VALUE);
        }
    }

    static final class Address extends Ranged {
        Address() {
            super(0, LAST_ADDRESS);
        }
    }

    static final class Seed extends Ranged {
        Seed() {
            super(Integer.MIN_VALUE, 0xFFFF_FFFFL);
        }
    }

    static final class Scale extends Ranged {
        Scale() {
            super(1, 64);
        }
    }
}

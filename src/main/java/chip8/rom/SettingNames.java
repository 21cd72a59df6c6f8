package chip8.rom;

import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.core.text.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of timings and fonts, as flags and files have them. */
public final class SettingNames {
    private SettingNames() {}

    public static String of(Timing timing) {
        return timing.name().toLowerCase(Locale.ROOT);
    }

    public static String of(Font font) {
        return font.name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    /** The timing of this name; the exception's message lists them all. */
    public static Timing timing(String name) {
        String known = Names.choose(
                "timing", name, Stream.of(Timing.values()).map(SettingNames::of).toList());
        return Timing.valueOf(known.toUpperCase(Locale.ROOT));
    }

    public static Optional<Font> font(String name) {
        return Stream.of(Font.values())
                .filter(font -> of(font).equalsIgnoreCase(name.strip().replace("_", "")))
                .findFirst();
    }

    /** Octo's font stands in for any that we lack. Null if no name is given. */
    public static @Nullable Font fontOrOcto(@Nullable String name) {
        return name == null || name.isBlank() ? null : font(name).orElse(Font.OCTO);
    }
}

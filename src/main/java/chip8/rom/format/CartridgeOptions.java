package chip8.rom.format;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Quirks;
import chip8.core.Speed;
import chip8.core.text.Hex;
import chip8.io.Json;
import chip8.media.CssColors;
import chip8.rom.Choices;
import chip8.rom.SettingNames;
import chip8.rom.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Octo's options as our settings, and the other way. One that is missing or makes no sense leaves Octo's default. */
public final class CartridgeOptions {

    private static final List<String> COLOR_OPTIONS =
            List.of("backgroundColor", "fillColor", "fillColor2", "blendColor");
    private static final List<Integer> OCTO_COLORS = List.of(0x996600, 0xFFCC00, 0xFF6600, 0x662200);

    private CartridgeOptions() {}

    static Choices of(Map<String, String> options) {
        return ExactOptions.read(options).over(ofOctosOwn(options));
    }

    /** Octo's options for the nearest settings that it has, and ours for the exact ones. */
    public static Map<String, Object> of(
            Setup exact, Quirks nearestQuirks, int instructionsAFrame, List<Integer> colors) {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("tickrate", instructionsAFrame);
        for (int index = 0; index < COLOR_OPTIONS.size(); index++) {
            options.put(COLOR_OPTIONS.get(index), css(colors.get(index)));
        }
        // Octo shows the buzzer by the colour around the picture.
        options.put("buzzColor", css(colors.get(0)));
        options.put("quietColor", css(0));
        options.put("shiftQuirks", nearestQuirks.shiftVx());
        options.put("loadStoreQuirks", nearestQuirks.index() == Quirks.Index.UNCHANGED);
        options.put("vfOrderQuirks", false);
        options.put("clipQuirks", !nearestQuirks.wrap());
        options.put("vBlankQuirks", nearestQuirks.displayWait() == Quirks.DisplayWait.ON);
        options.put("jumpQuirks", nearestQuirks.jumpVx());
        options.put("logicQuirks", nearestQuirks.vfReset());
        options.put("screenRotation", exact.rotation());
        options.put("maxSize", exact.platform().memorySize() - Platform.PROGRAM_START);
        options.put("touchInputMode", "none");
        options.put("fontStyle", SettingNames.of(exact.font()));
        options.putAll(ExactOptions.of(exact));
        return options;
    }

    /** The quirks and colours that Octo has where its options say nothing. */
    public static Map<String, Object> octosDefaults() {
        Map<String, Object> options = new LinkedHashMap<>();
        for (int index = 0; index < COLOR_OPTIONS.size(); index++) {
            options.put(COLOR_OPTIONS.get(index), css(OCTO_COLORS.get(index)));
        }
        Stream.of("shiftQuirks", "loadStoreQuirks", "jumpQuirks", "logicQuirks", "clipQuirks", "vBlankQuirks")
                .forEach(name -> options.put(name, false));
        return options;
    }

    private static String css(int rgb) {
        return "#" + Hex.digits(rgb, 6);
    }

    private static Choices ofOctosOwn(Map<String, String> options) {
        Predicate<String> on = name -> "true".equals(options.get(name)) || number(options.get(name)) > 0;
        int ticks = number(options.get("tickrate"));
        int rotation = number(options.get("screenRotation"));
        return Choices.NONE
                .withQuirks(List.of(
                        on.test("shiftQuirks") ? QuirkValue.SHIFT_VX_ON : QuirkValue.SHIFT_VX_OFF,
                        on.test("loadStoreQuirks") ? QuirkValue.INDEX_UNCHANGED : QuirkValue.INDEX_X_PLUS_ONE,
                        on.test("jumpQuirks") ? QuirkValue.JUMP_VX_ON : QuirkValue.JUMP_VX_OFF,
                        on.test("logicQuirks") ? QuirkValue.VF_RESET_ON : QuirkValue.VF_RESET_OFF,
                        on.test("clipQuirks") ? QuirkValue.WRAP_OFF : QuirkValue.WRAP_ON,
                        on.test("vBlankQuirks") ? QuirkValue.DISPLAY_WAIT_ON : QuirkValue.DISPLAY_WAIT_OFF))
                .withSpeed(ticks > 0 ? Speed.perFrame(Math.min(ticks, Speed.MAX)) : null)
                .withFont(SettingNames.fontOrOcto(options.get("fontStyle")))
                .withRotation(rotation % 90 == 0 ? rotation % 360 : 0)
                .withColors(IntStream.range(0, 4)
                        .mapToObj(index -> requireNonNullElse(
                                CssColors.parse(options.getOrDefault(COLOR_OPTIONS.get(index), "")),
                                OCTO_COLORS.get(index)))
                        .toList());
    }

    private static int number(@Nullable String text) {
        return text == null ? 0 : requireNonNullElse(Json.number(text, 0, Integer.MAX_VALUE), 0);
    }
}

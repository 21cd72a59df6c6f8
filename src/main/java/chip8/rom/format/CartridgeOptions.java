package chip8.rom.format;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Quirk;
import chip8.core.Speed;
import chip8.media.CssColors;
import chip8.rom.Choices;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Octo's options as our settings. One that is missing or makes no sense leaves Octo's default. */
final class CartridgeOptions {

    private static final List<String> COLOR_OPTIONS =
            List.of("backgroundColor", "fillColor", "fillColor2", "blendColor");
    private static final List<Integer> OCTO_COLORS = List.of(0x996600, 0xFFCC00, 0xFF6600, 0x662200);

    private CartridgeOptions() {}

    static Choices of(Map<String, String> options) {
        Predicate<String> on = name -> List.of("true", "1").contains(options.getOrDefault(name, ""));
        int ticks = number(options.get("tickrate"));
        int rotation = number(options.get("screenRotation"));
        return Choices.NONE
                .withQuirks(Map.of(
                        Quirk.SHIFT_VX, on.test("shiftQuirks") ? "on" : "off",
                        Quirk.INDEX, on.test("loadStoreQuirks") ? "unchanged" : "x+1",
                        Quirk.JUMP_VX, on.test("jumpQuirks") ? "on" : "off",
                        Quirk.VF_RESET, on.test("logicQuirks") ? "on" : "off",
                        Quirk.WRAP, on.test("clipQuirks") ? "off" : "on",
                        Quirk.DISPLAY_WAIT, on.test("vBlankQuirks") ? "on" : "off"))
                .withSpeed(ticks > 0 ? Speed.perFrame(ticks) : null)
                .withRotation(rotation % 90 == 0 ? rotation % 360 : 0)
                .withColors(IntStream.range(0, 4)
                        .mapToObj(index -> requireNonNullElse(
                                CssColors.parse(options.getOrDefault(COLOR_OPTIONS.get(index), "")),
                                OCTO_COLORS.get(index)))
                        .toList());
    }

    private static int number(@Nullable String text) {
        return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}

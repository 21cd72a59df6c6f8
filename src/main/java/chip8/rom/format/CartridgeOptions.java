package chip8.rom.format;

import static java.util.Objects.requireNonNullElse;

import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.io.Json;
import chip8.media.CssColors;
import chip8.rom.Choices;
import chip8.rom.SettingNames;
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

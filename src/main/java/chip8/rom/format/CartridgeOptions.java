package chip8.rom.format;

import static chip8.rom.format.OptionsFile.unless;
import static java.util.Objects.requireNonNullElse;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.QuirkValue;
import chip8.core.Quirks;
import chip8.core.Speed;
import chip8.core.spec.Timing;
import chip8.io.Json;
import chip8.media.CssColors;
import chip8.octo.Cartridge;
import chip8.rom.Choices;
import chip8.rom.SettingNames;
import chip8.rom.Setup;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Octo's options as our settings, and the other way. One that is missing or makes no sense leaves Octo's default. */
public final class CartridgeOptions {

    private static final int SMALL_MEMORY = 0x1000;
    private static final int SMALL_MAX_SIZE = SMALL_MEMORY - Platform.PROGRAM_START;

    private static final List<String> COLOR_OPTIONS =
            List.of("backgroundColor", "fillColor", "fillColor2", "blendColor");
    private static final List<Integer> OCTO_COLORS = List.of(0x996600, 0xFFCC00, 0xFF6600, 0x662200);

    private static final List<QuirkOption> QUIRK_OPTIONS = List.of(
            new QuirkOption("shiftQuirks", QuirkValue.SHIFT_VX_ON, QuirkValue.SHIFT_VX_OFF),
            new QuirkOption("loadStoreQuirks", QuirkValue.INDEX_UNCHANGED, QuirkValue.INDEX_X_PLUS_ONE),
            new QuirkOption("jumpQuirks", QuirkValue.JUMP_VX_ON, QuirkValue.JUMP_VX_OFF),
            new QuirkOption("logicQuirks", QuirkValue.VF_RESET_ON, QuirkValue.VF_RESET_OFF),
            new QuirkOption("clipQuirks", QuirkValue.WRAP_OFF, QuirkValue.WRAP_ON),
            new QuirkOption("vBlankQuirks", QuirkValue.DISPLAY_WAIT_ON, QuirkValue.DISPLAY_WAIT_OFF));

    private record QuirkOption(String name, QuirkValue whenTrue, QuirkValue whenFalse) {
        QuirkValue valueIn(Map<String, String> options) {
            return "true".equalsIgnoreCase(options.get(name)) || number(options.get(name)) > 0 ? whenTrue : whenFalse;
        }
    }

    private CartridgeOptions() {}

    static Choices of(Map<String, String> options) {
        return ExactOptions.read(options).over(ofOctosOwn(options));
    }

    /** As an options file has them: what is left out stays open, except that one colour brings Octo's others. */
    static Choices stated(Map<String, String> options) {
        Choices all = ofOctosOwn(options);
        Choices exact = ExactOptions.read(options);
        Choices timed = Choices.NONE.withPlatform(exact.timing() == Timing.VIP ? Platforms.with(Timing.VIP) : null);
        return exact.over(timed)
                .over(all.withQuirks(QUIRK_OPTIONS.stream()
                                .filter(option -> options.containsKey(option.name()))
                                .map(option -> option.valueIn(options))
                                .toList())
                        .withRotation(options.containsKey("screenRotation") ? all.rotation() : null)
                        .withColors(COLOR_OPTIONS.stream().anyMatch(options::containsKey) ? all.colors() : List.of()));
    }

    /** Why an option cannot have this value. */
    static Optional<String> faultOf(String name, String value) {
        if (name.equalsIgnoreCase("tickrate")) {
            return unless(
                    Json.number(value, 1, Speed.MAX) != null, "give the instructions a frame, from 1 to " + Speed.MAX);
        } else if (name.equalsIgnoreCase("screenRotation")) {
            Integer degrees = Json.number(value, 0, 270);
            return unless(degrees != null && degrees % 90 == 0, "give 0, 90, 180 or 270");
        } else if (COLOR_OPTIONS.stream().anyMatch(name::equalsIgnoreCase)) {
            return unless(CssColors.parse(value) != null, "give a colour, such as \"#FFCC00\"");
        } else if (QUIRK_OPTIONS.stream().map(QuirkOption::name).anyMatch(name::equalsIgnoreCase)) {
            return unless(value.matches("(?i)true|false") || Json.number(value, 0, 1) != null, "give true or false");
        }
        return ExactOptions.faultOf(name, value);
    }

    /**
     * Octo's options for the nearest settings that it has, and ours for the exact ones. If the game came from a cartridge,
     * its other options are kept. C-Octo stops reading at {@code fontStyle}, so all that it knows comes before that.
     */
    public static JsonObject of(Setup exact, Quirks nearestQuirks, int instructionsAFrame, List<Integer> colors) {
        JsonObject options = new JsonObject();
        options.addProperty("tickrate", instructionsAFrame);
        for (int index = 0; index < COLOR_OPTIONS.size(); index++) {
            options.addProperty(COLOR_OPTIONS.get(index), CssColors.format(colors.get(index)));
        }
        options.addProperty("shiftQuirks", nearestQuirks.shiftVx());
        options.addProperty("loadStoreQuirks", nearestQuirks.index() == Quirks.Index.UNCHANGED);
        options.addProperty("clipQuirks", !nearestQuirks.wrap());
        options.addProperty("vBlankQuirks", nearestQuirks.displayWait() == Quirks.DisplayWait.ON);
        options.addProperty("jumpQuirks", nearestQuirks.jumpVx());
        options.addProperty("logicQuirks", nearestQuirks.vfReset());
        options.addProperty("screenRotation", exact.rotation());
        Set<String> settings = Set.copyOf(options.keySet());
        // Octo shows the buzzer by the colour around the picture.
        options.addProperty("buzzColor", CssColors.format(colors.get(0)));
        options.addProperty("quietColor", CssColors.format(0));
        options.addProperty("vfOrderQuirks", false);
        options.addProperty("maxSize", exact.platform().memorySize() - Platform.PROGRAM_START);
        options.addProperty("touchInputMode", "none");
        options.addProperty("fontStyle", SettingNames.of(exact.font()));
        ExactOptions.of(exact).forEach(options::addProperty);
        Cartridge original = exact.program().cartridge();
        if (original != null) {
            original.storedOptions().asMap().forEach((name, value) -> {
                if (!settings.contains(name) && stillHolds(name, Json.text(value), exact)) {
                    options.add(name, value);
                }
            });
        }
        return options;
    }

    private static boolean stillHolds(String name, String value, Setup exact) {
        return switch (name) {
            case "fontStyle" -> SettingNames.fontOrOcto(value) == exact.font();
            // Octo gives a program more than 4 KB only if this asks for it.
            case "maxSize" ->
                number(value) >= exact.program().size()
                        && (number(value) > SMALL_MAX_SIZE || exact.platform().memorySize() <= SMALL_MEMORY);
            default -> !ExactOptions.NAMES.contains(name);
        };
    }

    /** For an options file: the entries that state these choices. Null stands for one that would contradict them. */
    static Map<String, @Nullable JsonPrimitive> stating(Choices choices) {
        Map<String, @Nullable JsonPrimitive> options = new LinkedHashMap<>();
        Speed speed = choices.speed();
        if (speed != null) {
            options.put("tickrate", speed.eachFrame() ? new JsonPrimitive(speed.instructions()) : null);
        }
        for (int index = 0; index < choices.colors().size(); index++) {
            options.put(
                    COLOR_OPTIONS.get(index),
                    new JsonPrimitive(CssColors.format(choices.colors().get(index))));
        }
        List<QuirkValue> beyondOcto = new ArrayList<>(new TreeMap<>(choices.quirks()).values());
        for (QuirkOption option : QUIRK_OPTIONS) {
            if (beyondOcto.remove(option.whenTrue()) || beyondOcto.remove(option.whenFalse())) {
                options.put(option.name(), new JsonPrimitive(choices.quirks().containsValue(option.whenTrue())));
            }
        }
        if (choices.rotation() != null) {
            options.put("screenRotation", new JsonPrimitive(choices.rotation()));
        }
        if (choices.font() != null) {
            options.put("fontStyle", new JsonPrimitive(SettingNames.of(choices.font())));
        }
        ExactOptions.stating(choices, beyondOcto)
                .forEach((name, text) -> options.put(name, text.isEmpty() ? null : new JsonPrimitive(text)));
        return options;
    }

    /** The quirks and colours that Octo has where its options say nothing. */
    public static JsonObject octosDefaults() {
        JsonObject options = new JsonObject();
        for (int index = 0; index < COLOR_OPTIONS.size(); index++) {
            options.addProperty(COLOR_OPTIONS.get(index), CssColors.format(OCTO_COLORS.get(index)));
        }
        QUIRK_OPTIONS.forEach(option -> options.addProperty(option.name(), false));
        return options;
    }

    private static Choices ofOctosOwn(Map<String, String> options) {
        int ticks = number(options.get("tickrate"));
        int rotation = number(options.get("screenRotation"));
        return Choices.NONE
                .withQuirks(QUIRK_OPTIONS.stream()
                        .map(option -> option.valueIn(options))
                        .toList())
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

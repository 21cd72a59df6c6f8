package chip8.rom.database;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Feature;
import chip8.core.spec.Keypads;
import chip8.core.spec.Timing;
import chip8.io.Json;
import chip8.media.CssColors;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.Role;
import chip8.rom.SettingNames;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A ROM in programs.json, under the database's own names. Numbers are read as text, so that a wrong one costs only
 * its own setting.
 *
 * @param quirkyPlatforms for a platform, the quirks in which this ROM differs from it
 */
record RomEntry(
        @Nullable List<String> authors,
        String description,
        @Nullable String release,
        List<String> platforms,
        Map<String, Map<String, String>> quirkyPlatforms,
        String tickrate,
        String fontStyle,
        String startAddress,
        String screenRotation,
        Colors colors,
        Map<String, String> keys) {
    private static final List<Switch> SWITCHES = List.of(
            new Switch("shift", QuirkValue.SHIFT_VX_ON, QuirkValue.SHIFT_VX_OFF),
            new Switch("wrap", QuirkValue.WRAP_ON, QuirkValue.WRAP_OFF),
            new Switch("jump", QuirkValue.JUMP_VX_ON, QuirkValue.JUMP_VX_OFF),
            new Switch("vblank", QuirkValue.DISPLAY_WAIT_ON, QuirkValue.DISPLAY_WAIT_OFF),
            new Switch("logic", QuirkValue.VF_RESET_ON, QuirkValue.VF_RESET_OFF));

    private record Switch(String name, QuirkValue on, QuirkValue off) {}

    record Colors(List<String> pixels) {}

    ListedRom listing(Program program) {
        Integer ticks = Json.number(tickrate, 1, Speed.MAX);
        Integer rotation = Json.number(screenRotation, 0, 270);
        Integer start = Json.number(startAddress, 0, 0xFFFF);
        Choices choices = atStart(machine(program), start)
                .withSpeed(ticks == null ? null : Speed.perFrame(ticks))
                .withFont(SettingNames.fontOrOcto(fontStyle))
                .withStart(start)
                .withRotation(rotation != null && rotation % 90 == 0 ? rotation : null)
                .withColors(CssColors.parseAll(colors.pixels()))
                .withRoles(roles());
        // Octo's export always has both a speed and colours.
        return new ListedRom(choices, ticks != null && !choices.colors().isEmpty(), platforms.size() > 1);
    }

    /** The database has no name for the ETI-660, and lists its programs for the VIP with their start address. */
    private static Choices atStart(Choices machine, @Nullable Integer start) {
        if (machine.platform() != Platforms.with(Timing.VIP) || start == null) {
            return machine;
        }
        return Platforms.first(platform -> platform.has(Feature.ETI660) && platform.start() == start)
                .map(machine::withPlatform)
                .orElse(machine);
    }

    /** The first platform that we have and that holds the ROM. Quirky ones come first, as the schema asks. */
    private Choices machine(Program program) {
        List<String> ids = new ArrayList<>(platforms);
        ids.retainAll(quirkyPlatforms.keySet());
        ids.addAll(quirkyPlatforms.keySet());
        ids.addAll(platforms);
        for (String id : ids) {
            for (Platform platform : Platform.values()) {
                if (platform.databaseIds().contains(id) && platform.start() + program.size() <= platform.memorySize()) {
                    return Choices.NONE
                            .withPlatform(platform)
                            .withQuirks(quirks(quirkyPlatforms.getOrDefault(id, Map.of())));
                }
            }
        }
        return Choices.NONE;
    }

    private static List<QuirkValue> quirks(Map<String, String> given) {
        Predicate<String> on = name -> "true".equals(given.get(name));
        List<QuirkValue> quirks = new ArrayList<>();
        for (Switch quirk : SWITCHES) {
            if (given.containsKey(quirk.name())) {
                quirks.add(on.test(quirk.name()) ? quirk.on() : quirk.off());
            }
        }
        if (on.test("memoryLeaveIUnchanged")) {
            quirks.add(QuirkValue.INDEX_UNCHANGED);
        } else if (on.test("memoryIncrementByX")) {
            quirks.add(QuirkValue.INDEX_X);
        } else if (given.containsKey("memoryLeaveIUnchanged") || given.containsKey("memoryIncrementByX")) {
            quirks.add(QuirkValue.INDEX_X_PLUS_ONE);
        }
        return quirks;
    }

    private Map<Role, Integer> roles() {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            Integer key = Json.number(keys.getOrDefault(role.toString(), ""), 0, Keypads.LAST_KEY);
            if (key != null) {
                roles.put(role, key);
            }
        }
        return roles;
    }
}

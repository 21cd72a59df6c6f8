package chip8.rom.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.Speed;
import chip8.io.FileNames;
import chip8.io.UnusableException;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The CHIP-8 binary format: a ROM for each of several platforms, and properties that they share. */
final class C8bFile {
    private static final String MAGIC = "CBF";
    private static final int VERSION_AT = 3;
    private static final int PROGRAM_TABLE_AT = 4;
    private static final int PROPERTY_TABLE_AT = 5;
    private static final int PROGRAM_ENTRY_SIZE = 5;
    private static final int PROPERTY_ENTRY_SIZE = 3;

    private static final int SPEED = 1;
    private static final int TITLE = 2;
    private static final int DESCRIPTION = 3;
    private static final int AUTHOR = 4;
    private static final int BUTTONS = 8;
    private static final int COLORS = 9;

    /** Stands in for "unlimited", as a frame has to end. */
    private static final int FASTEST = 200_000;

    private static final List<Role> ROLES =
            List.of(Role.UP, Role.DOWN, Role.LEFT, Role.RIGHT, Role.ACTION, Role.SECOND_ACTION);

    private final String file;
    private final C8bFields fields;
    private final List<String> authors = new ArrayList<>();
    private String title = "";
    private String description = "";
    private Choices choices = Choices.NONE;

    private C8bFile(String file, byte[] bytes) {
        this.file = file;
        fields = new C8bFields(file, bytes);
    }

    static boolean isC8b(String file, byte[] bytes) {
        return startsWith(bytes, MAGIC + "\0") || FileNames.extensionOf(file).equals("c8b");
    }

    /** The ROM for the first platform that we know, with the others as its alternatives. */
    static Program read(String file, byte[] bytes) {
        if (!startsWith(bytes, MAGIC)) {
            throw new UnusableException(
                    file + " is no .c8b file, which begins with CBF; a ROM's name should end in .ch8");
        }
        C8bFile reader = new C8bFile(file, bytes);
        int version = reader.fields.number(VERSION_AT, 1, "the header");
        if (version != 0) {
            throw new UnusableException(
                    file + " is in version " + version + " of the .c8b format, but chip8 reads only version 0");
        }
        reader.fields
                .table(PROPERTY_TABLE_AT, PROPERTY_ENTRY_SIZE, "the table of properties")
                .forEach(reader::readProperty);
        return reader.programs();
    }

    private static boolean startsWith(byte[] bytes, String prefix) {
        return new String(bytes, 0, Math.min(bytes.length, prefix.length()), ISO_8859_1).equals(prefix);
    }

    private Program programs() {
        Map<Platform, Program> known = new LinkedHashMap<>();
        List<String> codes = new ArrayList<>();
        for (int entry : fields.table(PROGRAM_TABLE_AT, PROGRAM_ENTRY_SIZE, "the table of programs")) {
            int code = fields.typeOf(entry);
            codes.add("0x%02X".formatted(code));
            Platforms.first(platform -> platform.c8bCode() == code)
                    .ifPresent(platform -> known.putIfAbsent(platform, program(entry, platform)));
        }
        if (known.isEmpty()) {
            throw new UnusableException(
                    codes.isEmpty()
                            ? file + " is a .c8b file that holds no program"
                            : file + " holds programs only for platforms that chip8 lacks: .c8b code "
                                    + String.join(", ", codes));
        }
        return known.values().iterator().next().withAlternatives(known);
    }

    private Program program(int entry, Platform platform) {
        String part = "the program for " + platform;
        byte[] rom = fields.slice(fields.offset(entry + 1, 2, part), fields.number(entry + 3, 2, part), part);
        if (rom.length == 0) {
            throw fields.damaged(part + " is empty");
        }
        ReasonedChoices options = ReasonedChoices.of(choices.withPlatform(platform), "the .c8b file");
        return new Program(ProgramFiles.baseName(file), rom, options)
                .withAbout(new About(title, List.copyOf(authors), description));
    }

    private void readProperty(int entry) {
        int pointerAt = entry + 1;
        switch (fields.typeOf(entry)) {
            case SPEED -> {
                int perFrame = fields.number(fields.offset(pointerAt, 2, "the speed"), 3, "the speed");
                choices = choices.withSpeed(Speed.perFrame(perFrame == 0 ? FASTEST : perFrame));
            }
            case TITLE -> title = fields.text(pointerAt, "the title");
            case DESCRIPTION -> description = fields.text(pointerAt, "the description");
            case AUTHOR -> authors.add(fields.text(pointerAt, "an author's name"));
            case BUTTONS -> choices = choices.withRoles(roles(fields.list(pointerAt, 2, "the list of buttons")));
            case COLORS -> choices = choices.withColors(colors(fields.list(pointerAt, 3, "the list of colours")));
            default -> {}
        }
    }

    /** A role has one key, so a button that is listed twice keeps its first. */
    private static Map<Role, Integer> roles(List<Integer> pairs) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        for (int pair : pairs) {
            int button = pair >> 8;
            int key = pair & 0xFF;
            if (button < ROLES.size() && key <= 0xF) {
                roles.putIfAbsent(ROLES.get(button), key);
            }
        }
        return roles;
    }

    /** The format counts the first plane as the high bit of a pixel's value, and we count it as the low bit. */
    private static List<Integer> colors(List<Integer> listed) {
        List<Integer> colors = new ArrayList<>(listed.subList(0, Math.min(4, listed.size())));
        if (colors.size() == 4) {
            Collections.swap(colors, 1, 2);
        }
        return colors;
    }
}

package chip8.rom.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.Programs;
import chip8.rom.format.Zips;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes copies of the CHIP-8 Archive that hold games made for the tests. */
public final class Archives {
    private Archives() {}

    /** Each of these names gets the same ROM, and is an XO-CHIP game called Moth. */
    public static Path zip(Path file, String hex, String... names) throws IOException {
        Map<String, byte[]> members = new HashMap<>();
        List<String> entries = new ArrayList<>();
        for (String name : names) {
            members.put("archive-master/roms/" + name + ".ch8", Programs.hex(hex));
            entries.add("""
                    "%s": {"title": "Moth", "authors": ["Ann"], "desc": "Fly.", "release": "2019-10-01", "platform": "xochip",
                      "options": {"tickrate": "200", "fillColor": "navy", "clipQuirks": 1, "screenRotation": "sideways"}}
                    """.formatted(name.replace("\\", "\\\\")));
        }
        members.put("archive-master/programs.json", ("{" + String.join(",", entries) + "}").getBytes(UTF_8));
        return Zips.write(file, members);
    }
}

package chip8.session;

import chip8.io.FileNames;
import chip8.io.SafeFiles;
import chip8.rom.Program;
import chip8.rom.format.ProgramFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a program is: in a file, or, if that is null, among the bundled ones. */
public record Location(String name, @Nullable Path file) {
    static final List<Location> BUNDLED = Stream.of("Bricks", "Rally", "Grotto", "Viper", "Keypad")
            .map(name -> new Location(name, null))
            .toList();

    static Location of(Path file) {
        return new Location(FileNames.withoutExtension(String.valueOf(file.getFileName())), file);
    }

    Program load() {
        return file != null
                ? ProgramFiles.load(file)
                : ProgramFiles.parse(
                        name + ".8o", SafeFiles.resource("/chip8/roms/" + name.toLowerCase(Locale.ROOT) + ".8o"), true);
    }
}

package chip8.session.game;

import chip8.io.FileNames;
import chip8.io.Printable;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.octo.project.Preprocessor;
import chip8.rom.About;
import chip8.rom.FileTitles;
import chip8.rom.GameOptions;
import chip8.rom.Program;
import chip8.rom.format.OptionsFile;
import chip8.rom.format.ProgramFiles;
import chip8.rom.format.ZipMember;
import chip8.store.Home;
import chip8.store.Saves;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a program is: in a file, or, if that is null, among the bundled ones.
 *
 * @param member its name within the file, if that is a ZIP archive
 */
public record Location(
        String name, @Nullable Path file, @Nullable String member) {
    public static final List<Location> BUNDLED = Stream.of("Bricks", "Rally", "Grotto", "Viper", "Keypad")
            .map(name -> new Location(name, null, null))
            .toList();

    /** Begins the key of an included game, which has no address. */
    public static final String INCLUDED = "included:";

    /** Stands between an archive and its member in the settings, as in a jar's URL. */
    private static final String INSIDE = "!/";

    /** The name is for showing, on a tile or in a menu. */
    public Location {
        name = Printable.line(name);
    }

    public static Location of(Path file) {
        return new Location(FileNames.withoutExtension(String.valueOf(file.getFileName())), file, null);
    }

    public static Location of(ZipMember member) {
        return new Location(FileNames.withoutExtension(member.fileName()), member.archive(), member.name());
    }

    /** The reverse of {@link #address}. A folder's name may end in "!" too, so the disk decides. */
    public static Location at(String address) {
        for (int end = address.indexOf(INSIDE); end >= 0; end = address.indexOf(INSIDE, end + 1)) {
            if (new File(address.substring(0, end)).isFile()) {
                Path archive = SafeFiles.path(address.substring(0, end));
                return of(new ZipMember(archive, address.substring(end + INSIDE.length())));
            }
        }
        return of(SafeFiles.path(address));
    }

    /** The full path, as it is shown and remembered; empty for a bundled program. */
    public String address() {
        return file == null ? "" : file.toAbsolutePath().normalize() + (member == null ? "" : INSIDE + member);
    }

    /** What the stored data calls it. An included game has no address. */
    public String key() {
        return file == null ? INCLUDED + name : address();
    }

    /** What the name alone tells. No file is opened. */
    public About aboutFromName() {
        return FileTitles.read(name);
    }

    /** What the options file beside it states, without loading the program. A wrong one is reported by {@link #load}. */
    public GameOptions optionsBeside() {
        try {
            return file == null || member != null ? GameOptions.NONE : OptionsFile.readBeside(file);
        } catch (UnusableException wrong) {
            return GameOptions.NONE;
        }
    }

    /** A finished game's data goes by its bytes, wherever they lie. That of a source goes by its place, whatever it is edited to. */
    public Saves savesIn(Home home, Program program) {
        if (file == null || !LoadedGame.isBeingWritten(this, program)) {
            return home.saves(program);
        }
        try {
            return home.savesOfSource(new Location(name, file.toRealPath(), member).address(), program);
        } catch (IOException pipeOrGone) {
            return home.savesOfSource(address(), program);
        }
    }

    public Program load() {
        return load(Preprocessor.DEFAULT, null);
    }

    Program load(Preprocessor preprocessor, @Nullable Path options) {
        if (file == null) {
            byte[] source = SafeFiles.resource("/chip8/roms/" + name.toLowerCase(Locale.ROOT) + ".8o");
            return ProgramFiles.parse(name + ".8o", source, true);
        }
        return member == null
                ? ProgramFiles.load(file, preprocessor, options)
                : new ZipMember(file, member).load(preprocessor, options);
    }
}

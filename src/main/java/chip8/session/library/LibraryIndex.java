package chip8.session.library;

import chip8.io.FileNames;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import chip8.rom.Program;
import chip8.rom.database.Database;
import chip8.rom.format.ProgramSieve;
import chip8.rom.format.ZipMember;
import chip8.rom.format.ZipPrograms;
import chip8.session.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which programs a file holds, and their titles in one database. A file is read again only when it has changed. */
final class LibraryIndex {
    private record Known(long size, FileTime modified, List<LibraryEntry> entries) {}

    private final Database database;
    private final Map<Path, Known> known = new HashMap<>();

    LibraryIndex(Database database) {
        this.database = database;
    }

    boolean uses(Database other) {
        return database.equals(other);
    }

    /** The programs in a file that was come across: none, one, or for a ZIP archive any number. */
    List<LibraryEntry> entriesIn(Path file) {
        String name = String.valueOf(file.getFileName());
        boolean zip = FileNames.extensionOf(name).equals("zip");
        return zip || ProgramSieve.isWorthReading(name, file.toFile().length()) ? lookInto(file) : List.of();
    }

    /** The entry of a program that the user has opened before, whatever its name, if it is still there. */
    Optional<LibraryEntry> entryAt(Location location) {
        Path file = location.file();
        if (file == null || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Optional<LibraryEntry> entry = lookInto(file).stream()
                .filter(found -> found.location().equals(location))
                .findFirst();
        return location.member() != null ? entry : entry.or(() -> Optional.of(LibraryEntry.untitled(location)));
    }

    /** The programs in a file, whatever its name. */
    List<LibraryEntry> lookInto(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            Known before = known.get(file);
            if (before != null
                    && before.size() == now.size()
                    && before.modified().equals(now.lastModifiedTime())) {
                return before.entries();
            }
            List<LibraryEntry> entries = read(file);
            if (Files.isReadable(file)) {
                known.put(file, new Known(now.size(), now.lastModifiedTime(), entries));
            }
            return entries;
        } catch (IOException gone) {
            return List.of();
        }
    }

    private List<LibraryEntry> read(Path file) {
        try {
            return ZipPrograms.isZip(file) ? readArchive(file) : readProgram(file);
        } catch (UnusableException | AssemblyException doesNotPlay) {
            return List.of();
        }
    }

    private List<LibraryEntry> readProgram(Path file) {
        try {
            return ProgramSieve.recognise(file.toString(), SafeFiles.head(file, ProgramSieve.MAX_BYTES)).stream()
                    .map(program -> entry(Location.of(file), program))
                    .toList();
        } catch (AssemblyException mistake) {
            // Its author opens it to see the mistake.
            return List.of(LibraryEntry.untitled(Location.of(file)));
        }
    }

    private List<LibraryEntry> readArchive(Path file) {
        Map<ZipMember, LibraryEntry> titled = new HashMap<>();
        return ZipPrograms.in(file, (member, program) -> titled.put(member, entry(Location.of(member), program)))
                .stream()
                .map(member -> titled.getOrDefault(member, LibraryEntry.untitled(Location.of(member))))
                .toList();
    }

    private LibraryEntry entry(Location location, Program program) {
        return LibraryEntry.of(location, program, database.about(program));
    }
}

package chip8.rom.archive;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.rom.format.ProgramSieve;
import chip8.rom.format.ZipArchive;
import chip8.rom.format.ZipMember;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A copy of the archive's repository, as a folder or a ZIP. Names have "/" between their folders. */
interface ArchiveFiles {
    /** The list of the games. */
    String INDEX = "programs.json";

    byte[] read(String name);

    static ArchiveFiles inFolder(Path folder) {
        return name -> SafeFiles.read(folder.resolve(name), ProgramSieve.MAX_BYTES);
    }

    static ArchiveFiles inZip(Path file, ZipArchive zip) {
        String root = rootOf(zip)
                .orElseThrow(() -> new UnusableException(
                        file + " is not the CHIP-8 Archive: it has no " + INDEX + " beside a folder named roms"));
        Map<String, ZipMember> members = new HashMap<>();
        zip.members().forEach(member -> members.put(member.printableName(), member));
        return name -> {
            ZipMember member = members.get(root + name);
            if (member == null) {
                throw new UnusableException(file + " lacks " + name + ", which its " + INDEX + " lists");
            }
            return zip.read(member);
        };
    }

    /** The folder that has the index and the ROMs. GitHub puts a repository into one folder, named for its branch. */
    static Optional<String> rootOf(ZipArchive zip) {
        List<String> names =
                zip.members().stream().map(ZipMember::printableName).toList();
        return names.stream()
                .filter(name -> name.matches("([^/]+/)?" + Pattern.quote(INDEX)))
                .map(index -> index.substring(0, index.length() - INDEX.length()))
                .findFirst()
                .filter(root -> names.stream().anyMatch(name -> name.startsWith(root + "roms/")));
    }
}

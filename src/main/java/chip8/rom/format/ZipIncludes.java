package chip8.rom.format;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import chip8.octo.project.ProjectFiles;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The files that a source in a ZIP archive can include: those of the archive, and never one on disk. */
final class ZipIncludes implements ProjectFiles {
    private final ZipArchive zip;
    private final Map<String, ZipMember> byPath = new HashMap<>();
    private final Map<String, ZipMember> byLoosePath = new HashMap<>();
    private long unpacked;

    ZipIncludes(ZipArchive zip) {
        this.zip = zip;
    }

    /** The member at a path that leads through the archive as if it were a folder. */
    Optional<ZipMember> find(Path file) {
        if (byPath.isEmpty()) {
            zip.entries().forEach(this::index);
        }
        String path = file.normalize().toString();
        return Optional.ofNullable(byPath.getOrDefault(path, byLoosePath.get(loose(path))));
    }

    private void index(ZipMember member) {
        try {
            if (!member.fileName().isEmpty()) {
                String path = SafeFiles.path(member.toString()).normalize().toString();
                byPath.putIfAbsent(path, member);
                byLoosePath.putIfAbsent(loose(path), member);
            }
        } catch (UnusableException noPathHere) {
            // An include of this name reports the same.
        }
    }

    /** The author's disk may ignore letter case, and macOS stores an accent apart from its letter. */
    private static String loose(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    @Override
    public byte[] read(Path file, int limit) {
        ZipMember member = find(file)
                .orElseThrow(() -> new UnusableException(
                        file + " is not in the ZIP archive, and a zipped source can include only what is"));
        // Many sources may include one large file.
        zip.requireUnpackable(unpacked);
        byte[] bytes = zip.read(member);
        unpacked += bytes.length;
        return bytes;
    }
}

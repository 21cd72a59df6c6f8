package chip8.rom.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.SafeFiles;
import chip8.rom.format.ProgramSieve;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** The folder of installed games. It keeps a checksum of each file that it wrote, and replaces no other file. */
record GamesFolder(Path folder) {
    private static final String RECEIPT = ".installed";

    boolean isInstalled() {
        return Files.exists(folder.resolve(RECEIPT));
    }

    /** Returns the names that it did not write, because the user has made or changed a file of that name. */
    List<String> update(Map<String, byte[]> files) {
        Set<String> receipt = readReceipt();
        Map<String, byte[]> changed = new LinkedHashMap<>();
        List<String> kept = new ArrayList<>();
        files.forEach((name, content) -> {
            if (!Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                changed.put(name, content);
            } else if (!holdsOneOf(name, Set.of(line(name, content)))) {
                if (holdsOneOf(name, receipt)) {
                    changed.put(name, content);
                } else {
                    kept.add(name);
                }
            }
        });
        files.forEach((name, content) -> receipt.add(line(name, content)));
        changed.put(RECEIPT, String.join("\n", receipt).getBytes(UTF_8));
        SafeFiles.writeAll(folder, changed);
        return kept;
    }

    private Set<String> readReceipt() {
        byte[] bytes = isInstalled() ? SafeFiles.read(folder.resolve(RECEIPT), ProgramSieve.MAX_BYTES) : new byte[0];
        return new TreeSet<>(new String(bytes, UTF_8).lines().toList());
    }

    private boolean holdsOneOf(String name, Set<String> lines) {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && lines.contains(line(name, SafeFiles.head(file, ProgramSieve.MAX_BYTES)));
    }

    private static String line(String name, byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return Long.toHexString(checksum.getValue()) + " " + name;
    }
}

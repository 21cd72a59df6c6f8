package chip8.desktop.system;

import static java.nio.charset.StandardCharsets.US_ASCII;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** Java on Windows cannot load a library whose path is outside the ANSI code page, as a user's name may be. */
final class LibraryFolder {
    private static final int NAME_BYTES = 36;

    private LibraryFolder() {}

    /** A folder to unpack libraries in, if Java could not load them from a path with this text. */
    static Optional<Path> insteadOf(String path) {
        if (OperatingSystem.CURRENT != OperatingSystem.WINDOWS || isInCodePage(path)) {
            return Optional.empty();
        }
        Path shared = Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows"), "Temp");
        try {
            return Optional.of(shared.resolve("chip8-" + secretName()));
        } catch (UnusableException unwritable) {
            return Optional.empty();
        }
    }

    private static boolean isInCodePage(String path) {
        String name = System.getProperty("sun.jnu.encoding", "US-ASCII");
        return (Charset.isSupported(name) ? Charset.forName(name) : US_ASCII)
                .newEncoder()
                .canEncode(path);
    }

    /** Other users can write in Windows' own temporary folder but not list it, so a random name keeps them out. */
    private static UUID secretName() {
        Path note = Path.of(System.getProperty("java.io.tmpdir"), "chip8-libraries.txt");
        if (!Files.exists(note)) {
            SafeFiles.write(note, UUID.randomUUID().toString().getBytes(US_ASCII));
        }
        return UUID.nameUUIDFromBytes(SafeFiles.head(note, NAME_BYTES));
    }
}

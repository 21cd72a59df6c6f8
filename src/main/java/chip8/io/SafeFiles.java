package chip8.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reading that stops at a limit, and writing that happens wholly or not at all. */
public final class SafeFiles {
    private static final int TYPE_BITS = 0xF000;
    private static final int PIPE = 0x1000;

    /** What a file is to hold. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    /** The file's bytes, or, if it has more than the limit, the first limit + 1 of them. */
    public static byte[] head(Path file, int limit) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new UnusableException(file + " is a folder; name a file in it");
            }
            if (attributes.isOther() && isDevice(file)) {
                throw new UnusableException(file + " is a device, not a file");
            }
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(limit + 1);
            }
        } catch (IOException problem) {
            throw new UnusableException("read", file, problem);
        }
    }

    /** The whole file, which may have at most so many bytes. */
    public static byte[] read(Path file, int limit) {
        byte[] bytes = head(file, limit);
        if (bytes.length > limit) {
            throw new UnusableException(file + " is too large: the limit is " + limit + " bytes");
        }
        return bytes;
    }

    private static boolean isDevice(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && ((Integer) Files.getAttribute(file, "unix:mode") & TYPE_BITS) != PIPE;
    }

    /** Replaces a file by renaming a complete copy over it, so that a kill or a full disk leaves the old one. */
    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** The same for content that is too large to hold in memory. */
    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // Renaming would destroy a pipe or /dev/null.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                Path target = Destinations.resolve(file);
                replace(requireNonNull(target.getParent()), Map.of(target, content));
            }
        } catch (IOException problem) {
            throw new UnusableException("write", file, problem);
        }
    }

    /** Writes a complete copy of each file before it replaces the first, so that a full disk leaves them all. */
    public static void writeAll(Path folder, Map<String, byte[]> files) {
        Map<Path, Content> contents = new LinkedHashMap<>();
        files.forEach((name, content) -> contents.put(folder.resolve(name), out -> out.write(content)));
        createFolder(folder);
        try {
            replace(folder, contents);
        } catch (IOException problem) {
            throw new UnusableException("write in", folder, problem);
        }
    }

    private static void replace(Path folder, Map<Path, Content> contents) throws IOException {
        PartialFiles.sweep(folder, 0);
        Map<Path, Path> partials = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Content> content : contents.entrySet()) {
                Path file = content.getKey();
                if (Files.exists(file)) {
                    Destinations.requireNotReadOnly(file);
                }
                Path partial = PartialFiles.beside(file);
                partials.put(partial, file);
                writeNew(partial, content.getValue(), file);
            }
            for (Map.Entry<Path, Path> move : partials.entrySet()) {
                Renames.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path partial : partials.keySet()) {
                Files.deleteIfExists(partial);
            }
        }
    }

    private static void writeNew(Path file, Content content, Path replaced) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Destinations.copyPermissions(replaced, file);
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
        }
    }

    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException problem) {
            throw new UnusableException("create", folder, problem);
        }
    }

    /** A file that the jar carries. */
    public static byte[] resource(String name) {
        try (InputStream in = SafeFiles.class.getResourceAsStream(name)) {
            return requireNonNull(in, name).readAllBytes();
        } catch (IOException problem) {
            throw new UnusableException("read", name, problem);
        }
    }

    /** This path, or the first with -2, -3 and so on before its extension that no file has. */
    public static Path unusedName(Path wanted) {
        String name = String.valueOf(wanted.getFileName());
        String stem = FileNames.withoutExtension(name);
        Path free = wanted;
        for (int number = 2; Files.exists(free); number++) {
            free = wanted.resolveSibling(stem + "-" + number + name.substring(stem.length()));
        }
        return free;
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException problem) {
            throw new UnusableException("'" + name + "' is no valid path here: " + UnusableException.reason(problem));
        }
    }
}

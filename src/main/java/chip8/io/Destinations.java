package chip8.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;

/** Where writing to a path would really land, and whether it may. */
public final class Destinations {
    private static final int MAX_LINKS = 40;

    private Destinations() {}

    /** The path with every link followed, also if the file at its end does not exist yet. */
    public static Path resolve(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path) && !Files.exists(path); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its links lead in a circle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        if (Files.exists(path)) {
            return path.toRealPath();
        }
        Path folder = path.getParent();
        return folder == null ? path : resolve(folder).resolve(path.getFileName());
    }

    /** A pipe or a device, which holds nothing that writing could destroy. */
    public static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    /** Whether writing the output would change the other file, by whatever names the two go. */
    public static boolean overwrites(Path output, Path kept) throws IOException {
        if (Files.exists(output)) {
            return Files.isRegularFile(output) && Files.exists(kept) && Files.isSameFile(kept, output);
        }
        return !Files.exists(kept) && resolve(output).equals(resolve(kept));
    }

    /** Refuses what could not be written, without touching it. */
    public static void requireWritable(Path file) throws IOException {
        if (isStream(file)) {
            return;
        }
        Path folder = resolve(file).getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw new IOException("name a file in a folder that exists");
        } else if (Files.exists(file)) {
            requireNotReadOnly(file);
        } else if (!Files.isWritable(folder)) {
            throw new IOException("permission denied in its folder");
        }
    }

    /** Gives a new file the permissions, group and owner of the one that it will replace, as far as the system allows. */
    static void copyPermissions(Path replaced, Path fresh) {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (view == null || !Files.exists(replaced)) {
            return;
        }
        try {
            PosixFileAttributes old = Files.readAttributes(replaced, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (IOException refused) {
            // FAT has no permissions, and only an administrator may give a file away.
        }
    }

    /** The permissions are read too, because the system lets an administrator write anything. */
    static void requireNotReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (!Files.isWritable(file)
                || (posix != null && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE))) {
            throw new IOException("it is read-only");
        }
    }
}

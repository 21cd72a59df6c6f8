package chip8.store;

import chip8.io.Renames;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.io.IOException;
import java.nio.file.Path;

/** A stored file that this version cannot read, and therefore will not write. */
public final class DamagedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Path file;

    DamagedException(Path file, String problem) {
        super(file + " " + problem + "; it was left as it is");
        this.file = file;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Renames the file, at the user's wish, so that a new one can take its place. */
    public Path setAside() {
        Path kept = SafeFiles.unusedName(file.resolveSibling(file.getFileName() + ".kept"));
        try {
            Renames.move(file, kept);
            return kept;
        } catch (IOException problem) {
            throw new UnusableException("rename", file, problem);
        }
    }
}

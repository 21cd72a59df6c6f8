package chip8.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** A file or a setting that cannot be used. The message is for the user: it names the cause and the remedy. */
public final class UnusableException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String UNDECODED = "\uFFFD";
    private static final String WRONG_LOCALE =
            "it has letters that the locale lacks; rename it, or use a locale such as LC_ALL=C.UTF-8";

    public UnusableException(String message) {
        super(Printable.line(message));
    }

    /** Says that something could not be done to a file, in plain words. */
    public UnusableException(String verb, Object file, IOException cause) {
        super(Printable.line("cannot " + verb + " " + file + ": " + reason(cause)), cause);
    }

    public static String reason(IOException problem) {
        if (problem instanceof NoSuchFileException) {
            // Java resolves relative paths against the name that it could not decode.
            return System.getProperty("user.dir").contains(UNDECODED)
                    ? "no such file, or the working folder's name is to blame: " + WRONG_LOCALE
                    : "no such file or folder; check the path";
        } else if (problem instanceof AccessDeniedException) {
            return "permission denied";
        } else if (problem instanceof FileAlreadyExistsException) {
            return "a file is in the way: " + problem.getMessage();
        }
        String detail = problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
        return detail == null ? problem.getClass().getSimpleName() : detail;
    }

    /** Only Unix has names that cannot be encoded. Windows says which character it forbids. */
    static String reason(InvalidPathException problem) {
        return problem.getReason().contains("unmappable") ? WRONG_LOCALE : problem.getReason();
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

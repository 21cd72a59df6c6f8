package chip8.session.library;

import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import java.util.function.Supplier;

/** Keeps whatever goes wrong with one file from reaching the work on the others. */
final class Containment {
    private Containment() {}

    /** The result of work on a file. Every failure becomes an {@link UnusableException}, which holds on to nothing. */
    static <T> T of(Object file, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | VirtualMachineError problem) {
            throw explain(file, problem);
        }
    }

    static UnusableException explain(Object file, Throwable problem) {
        if (problem instanceof UnusableException || problem instanceof AssemblyException) {
            return new UnusableException(String.valueOf(problem.getMessage()));
        } else if (problem instanceof OutOfMemoryError) {
            return new UnusableException("there is not enough memory for " + file + "; give Java more with -Xmx");
        }
        return new UnusableException("internal error with " + file + ": " + problem + "; please report it");
    }
}

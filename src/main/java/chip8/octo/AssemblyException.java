package chip8.octo;

import java.util.List;
import java.util.stream.Collectors;

/** The errors in a source. The message has the place of each, its line with a caret, and the macros that led there. */
public final class AssemblyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Source source;
    private final transient List<Diagnostic> errors;

    /** With at least one error. */
    public AssemblyException(Source source, List<Diagnostic> errors) {
        super(errors.stream().map(error -> error.describe(source)).collect(Collectors.joining("\n")));
        this.source = source;
        this.errors = List.copyOf(errors);
    }

    /** The source that the errors' offsets count in. */
    public Source source() {
        return source;
    }

    /** In the order of the source. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** The first error and the number of the others, for where there is little room. */
    public String summary() {
        int others = errors.size() - 1;
        return errors.get(0).describe(source)
                + (others == 0 ? "" : "\nand " + others + (others == 1 ? " more error" : " more errors"));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

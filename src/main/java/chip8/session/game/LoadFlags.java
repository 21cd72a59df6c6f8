package chip8.session.game;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about loading a program.
 *
 * @param defines the options for its {@code :if}s
 * @param options its options file, or null for the one beside it
 */
public record LoadFlags(Set<String> defines, @Nullable Path options) {
    public static final LoadFlags NONE = new LoadFlags(Set.of(), null);
}

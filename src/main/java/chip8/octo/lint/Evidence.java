package chip8.octo.lint;

import java.util.function.IntPredicate;

/** What a run of the program did, by address. It overrules whatever the code seems to say. */
public record Evidence(IntPredicate executed, IntPredicate written) {
    static final Evidence NONE = new Evidence(address -> false, address -> false);
}

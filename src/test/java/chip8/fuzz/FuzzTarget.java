package chip8.fuzz;

import chip8.io.UnusableException;
import chip8.octo.AssemblyException;
import chip8.store.DamagedException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A reader, and sound inputs from which the fuzzer starts. */
record FuzzTarget(List<byte[]> seeds, Reader reader) {
    interface Reader {
        void read(byte[] input) throws Exception;
    }

    static List<String> names() {
        return Arrays.stream(FuzzTargets.class.getDeclaredMethods())
                .filter(method -> method.getReturnType() == FuzzTarget.class)
                .map(Method::getName)
                .sorted()
                .toList();
    }

    /** A reader that needs files writes them in the scratch folder. */
    static FuzzTarget named(String name, Path scratch) throws ReflectiveOperationException {
        if (!names().contains(name)) {
            throw new IllegalArgumentException("'" + name + "' is no fuzz target; choose from " + names());
        }
        return (FuzzTarget) FuzzTargets.class.getDeclaredMethod(name).invoke(new FuzzTargets(scratch));
    }

    /** Whatever this throws is a finding. */
    void feed(byte[] input) throws Exception {
        try {
            reader.read(input);
        } catch (UnusableException | AssemblyException | DamagedException refusal) {
            if (refusal.getMessage().isBlank()) {
                throw new AssertionError("the refusal names no cause", refusal);
            }
        }
    }
}

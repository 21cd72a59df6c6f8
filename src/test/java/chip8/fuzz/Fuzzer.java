package chip8.fuzz;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls. The profile {@code fuzz} starts it, with the target's name and a folder to work in. */
public final class Fuzzer {
    private static FuzzTarget target;

    private Fuzzer() {}

    public static void fuzzerInitialize(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1]);
        target = FuzzTarget.named(arguments[0], Files.createDirectories(folder.resolve("scratch")));
        Path inputs = Files.createDirectories(folder.resolve("inputs"));
        List<byte[]> seeds = target.seeds();
        for (int index = 0; index < seeds.size(); index++) {
            Files.write(inputs.resolve("seed-" + index), seeds.get(index));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        target.feed(input);
    }
}

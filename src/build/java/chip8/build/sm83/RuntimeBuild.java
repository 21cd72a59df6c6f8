package chip8.build.sm83;

import chip8.gameboy.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The step of the build that assembles the runtime. */
public final class RuntimeBuild {
    private RuntimeBuild() {}

    /** The arguments are the folder of the source, and that of the classes. */
    public static void main(String[] folders) throws IOException {
        Image image = Sm83Assembler.assemble("runtime.asm", name -> read(Path.of(folders[0], name)));
        Files.write(Path.of(folders[1], Image.RESOURCE), image.stored());
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}

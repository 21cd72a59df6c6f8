package chip8.rom.format;

import chip8.io.FileNames;
import chip8.io.SafeFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;

/** Tells Game Boy cartridges from CHIP-8 programs. */
public final class GameBoyFiles {
    private static final int LOGO = 0x104;
    private static final byte[] START_OF_LOGO = HexFormat.of().parseHex("CEED6666CC0D000B");
    private static final int LOGO_SEEN = LOGO + START_OF_LOGO.length;

    private GameBoyFiles() {}

    /** By its name or its content. A pipe is not looked into, as that would empty it. */
    public static boolean isCartridge(Path file) {
        return Set.of("gb", "gbc").contains(FileNames.extensionOf(file.toString()))
                || (Files.isRegularFile(file) && hasLogo(SafeFiles.head(file, LOGO_SEEN)));
    }

    static boolean hasLogo(byte[] bytes) {
        return bytes.length >= LOGO_SEEN
                && Arrays.equals(bytes, LOGO, LOGO_SEEN, START_OF_LOGO, 0, START_OF_LOGO.length);
    }
}

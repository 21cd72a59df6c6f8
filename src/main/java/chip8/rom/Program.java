package chip8.rom;

import chip8.io.FileNames;
import chip8.octo.Assembly;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A ROM, with what its file says about it. */
public final class Program {
    private final String fileName;
    private final byte[] rom;
    private final @Nullable Assembly assembly;
    private final Choices options;
    private @Nullable Integer machineEntry;
    private @Nullable String sha1;

    public Program(String fileName, byte[] rom) {
        this(fileName, rom, Choices.NONE, null);
    }

    public Program(String fileName, byte[] rom, Choices options, @Nullable Integer machineEntry) {
        this.fileName = fileName;
        this.rom = rom.clone();
        assembly = null;
        this.options = options;
        this.machineEntry = machineEntry;
    }

    public Program(String fileName, Assembly assembly, Choices options) {
        this.fileName = fileName;
        this.rom = assembly.rom();
        this.assembly = assembly;
        this.options = options;
    }

    /** Null for a bare ROM. */
    public @Nullable Assembly assembly() {
        return assembly;
    }

    /** The settings that the file itself carries. */
    public ReasonedChoices options() {
        return ReasonedChoices.of(options, assembly != null ? "the cartridge" : "the file's header");
    }

    /** Where a program that begins in machine code begins, or null. */
    public @Nullable Integer machineEntry() {
        return machineEntry;
    }

    public byte[] rom() {
        return rom.clone();
    }

    public int size() {
        return rom.length;
    }

    public String fileName() {
        return fileName;
    }

    /** The file's name without its extension. */
    public String name() {
        return FileNames.withoutExtension(fileName);
    }

    public String extension() {
        return FileNames.extensionOf(fileName);
    }

    /** What identifies the ROM, in the community database and in saved data. */
    public String sha1() {
        if (sha1 == null) {
            try {
                sha1 = HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-1").digest(rom));
            } catch (NoSuchAlgorithmException impossible) {
                throw new IllegalStateException("every Java runtime has SHA-1", impossible);
            }
        }
        return sha1;
    }
}

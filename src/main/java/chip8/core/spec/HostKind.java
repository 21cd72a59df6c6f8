package chip8.core.spec;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A real computer whose machine code 0NNN can call. */
public enum HostKind {
    COSMAC_VIP("1802", 0xD4, "CHIP-8 interpreter"),
    DREAM_6800("6800", 0x39, "CHIPOS"),
    /** A VIP that runs another interpreter, for which an image of the usual one cannot stand in. */
    VIP_DIALECT("1802", 0xD4, null),
    ETI_660("1802", 0xD4, null);

    private final String cpuName;
    private final int returnOpcode;
    private final @Nullable String firmwareName;

    HostKind(String cpuName, int returnOpcode, @Nullable String firmwareName) {
        this.cpuName = cpuName;
        this.returnOpcode = returnOpcode;
        this.firmwareName = firmwareName;
    }

    public String cpuName() {
        return cpuName;
    }

    /** The instruction that ends a routine. */
    public int returnOpcode() {
        return returnOpcode;
    }

    /** The computer's own software, of which a user may have an image. Only where {@link #takesFirmware}. */
    public String firmwareName() {
        return requireNonNull(firmwareName);
    }

    /** Whether we can use an image of the computer's own software. */
    public boolean takesFirmware() {
        return firmwareName != null;
    }
}

package chip8.core.spec;

/** A real computer whose machine code 0NNN can call. */
public enum HostKind {
    COSMAC_VIP("1802", 0xD4, "CHIP-8 interpreter"),
    DREAM_6800("6800", 0x39, "CHIPOS");

    private final String cpuName;
    private final int returnOpcode;
    private final String firmwareName;

    HostKind(String cpuName, int returnOpcode, String firmwareName) {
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

    /** The computer's own software, of which a user may have an image. */
    public String firmwareName() {
        return firmwareName;
    }
}

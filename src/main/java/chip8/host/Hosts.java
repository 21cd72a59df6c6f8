package chip8.host;

import chip8.core.Platform;
import chip8.core.spec.HostKind;
import chip8.host.computer.Computer;
import chip8.host.dream6800.Dream6800;
import chip8.host.eti660.Eti660;
import chip8.host.vip.CosmacVip;
import org.jspecify.annotations.Nullable;

/** Builds the computer whose machine code a platform's 0NNN calls. */
public final class Hosts {
    private Hosts() {}

    /** Null if the platform has none. Firmware is empty if the user has none; the wrong size is an {@link IllegalArgumentException}. */
    public static @Nullable Computer of(Platform platform, byte[] firmware) {
        HostKind kind = platform.host();
        if (kind == null) {
            return null;
        }
        if (firmware.length > 0 && !kind.takesFirmware()) {
            throw new IllegalArgumentException(platform + " takes no firmware");
        }
        return switch (kind) {
            case ETI_660 -> Eti660.computer();
            case COSMAC_VIP, VIP_DIALECT -> CosmacVip.computer(firmware);
            case DREAM_6800 -> Dream6800.computer(firmware);
        };
    }
}

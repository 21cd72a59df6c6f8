package chip8.host;

import chip8.core.Platform;
import chip8.core.spec.HostKind;
import chip8.host.computer.Computer;
import chip8.host.dream6800.Dream6800;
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
        return switch (kind) {
            case COSMAC_VIP -> CosmacVip.computer(firmware);
            case DREAM_6800 -> Dream6800.computer(firmware);
        };
    }
}

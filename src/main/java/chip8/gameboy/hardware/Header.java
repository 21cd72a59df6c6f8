package chip8.gameboy.hardware;

import static java.nio.charset.StandardCharsets.US_ASCII;

import chip8.core.text.Hex;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;

/** The bytes from 0x104 to 0x14F, which tell a Game Boy what a cartridge is. */
public final class Header {
    public static final int CARTRIDGE_SIZE = 0x8000;

    private static final int LOGO = 0x104;
    private static final int TITLE = 0x134;
    private static final int COLOR_FLAG = 0x143;
    private static final int TYPE = 0x147;
    private static final int ROM_SIZE = 0x148;
    private static final int RAM_SIZE = 0x149;
    private static final int DESTINATION = 0x14A;
    private static final int CHECKSUM = 0x14D;
    private static final int GLOBAL_CHECKSUM = 0x14E;

    private static final int COLOR_ONLY = 0xC0;
    private static final int MBC1_WITH_BATTERY_RAM = 3;
    private static final int RAM_OF_8_KB = 2;
    private static final int OUTSIDE_JAPAN = 1;

    /** A Game Boy starts no cartridge without these bytes. */
    private static final byte[] LOGO_BYTES = HexFormat.of()
            .parseHex("CEED6666CC0D000B03730083000C000D" + "0008111F8889000EDCCC6EE6DDDDD999"
                    + "BBBB67636E0EECCCDDDC999FBBB9333E");

    private Header() {}

    /** Completes a cartridge of 32 KB with battery RAM. The title is in ASCII, and its first 15 characters are kept. */
    public static void write(byte[] rom, String title) {
        System.arraycopy(LOGO_BYTES, 0, rom, LOGO, LOGO_BYTES.length);
        System.arraycopy(
                Arrays.copyOf(title.getBytes(US_ASCII), COLOR_FLAG - TITLE), 0, rom, TITLE, COLOR_FLAG - TITLE);
        rom[TYPE] = MBC1_WITH_BATTERY_RAM;
        rom[RAM_SIZE] = RAM_OF_8_KB;
        rom[DESTINATION] = OUTSIDE_JAPAN;
        rom[CHECKSUM] = checksum(rom);
        ByteBuffer words = ByteBuffer.wrap(rom).putShort(GLOBAL_CHECKSUM, (short) 0);
        words.putShort(GLOBAL_CHECKSUM, (short)
                IntStream.range(0, rom.length).map(at -> rom[at] & 0xFF).sum());
    }

    private static byte checksum(byte[] rom) {
        return (byte) IntStream.range(TITLE, CHECKSUM).map(at -> -rom[at] - 1).sum();
    }

    public static boolean hasLogo(byte[] file) {
        return file.length >= TITLE && Arrays.equals(file, LOGO, TITLE, LOGO_BYTES, 0, LOGO_BYTES.length);
    }

    /** Whether a real Game Boy would start it. */
    public static boolean isValid(byte[] rom) {
        return hasLogo(rom) && rom[CHECKSUM] == checksum(rom);
    }

    /** Why {@link GameBoy} cannot run a file of at least 32 KB, as the rest of a sentence about it. */
    public static Optional<String> obstacle(byte[] file) {
        if (file.length > CARTRIDGE_SIZE || file[ROM_SIZE] != 0) {
            return Optional.of("is a cartridge of more than 32 KB");
        } else if ((file[COLOR_FLAG] & COLOR_ONLY) == COLOR_ONLY) {
            return Optional.of("needs a Game Boy Color");
        } else if ((file[TYPE] & 0xFF) > MBC1_WITH_BATTERY_RAM) {
            return Optional.of(
                    "needs a cartridge chip other than the MBC1 (type " + Hex.octet(file[TYPE] & 0xFF) + ")");
        }
        return Optional.empty();
    }
}

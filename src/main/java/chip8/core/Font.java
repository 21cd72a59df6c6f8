package chip8.core;

import chip8.core.spec.Feature;
import java.util.HexFormat;

/** The hexadecimal digits that a platform keeps below 0x200. */
final class Font {
    private static final String SMALL = "F0909090F0" + "2060202070" + "F010F080F0" + "F010F010F0"
            + "9090F01010" + "F080F010F0" + "F080F090F0" + "F010204040"
            + "F090F090F0" + "F090F010F0" + "F090F09090" + "E090E090E0"
            + "F0808080F0" + "E0909090E0" + "F080F080F0" + "F080F08080";

    private static final String LARGE =
            "FFFFC3C3C3C3C3C3FFFF" + "1878781818181818FFFF" + "FFFF0303FFFFC0C0FFFF" + "FFFF0303FFFF0303FFFF"
                    + "C3C3C3C3FFFF03030303" + "FFFFC0C0FFFF0303FFFF" + "FFFFC0C0FFFFC3C3FFFF" + "FFFF0303060C18181818"
                    + "FFFFC3C3FFFFC3C3FFFF" + "FFFFC3C3FFFF0303FFFF" + "7EFFC3C3C3FFFFC3C3C3" + "FCFCC3C3FCFCC3C3FCFC"
                    + "3CFFC3C0C0C0C0C3FF3C" + "FCFEC3C3C3C3C3C3FEFC" + "FFFFC0C0FFFFC0C0FFFF" + "FFFFC0C0FFFFC0C0C0C0";

    /** Three pixels a row, one octal digit each. */
    private static final String NARROW = "75557" + "22222" + "71747" + "71717" + "45571" + "74717" + "74757" + "71111"
            + "75757" + "75717" + "75755" + "65756" + "74447" + "65556" + "74747" + "74644";

    /** Where CHIPOS builds a digit, as it keeps no font in RAM. */
    static final int SCRATCH_ADDRESS = 0x008;

    private Font() {}

    static int narrowRow(int digit, int row) {
        return (NARROW.charAt(5 * digit + row) - '0') << 5;
    }

    /** Programs made with Octo rely on its layout, which starts at 0. */
    static int smallAddress(Platform platform) {
        return platform.has(Feature.SUPER) && !platform.has(Feature.HP48_SCREEN) ? 0 : 0x50;
    }

    static int largeAddress(Platform platform) {
        return smallAddress(platform) + 16 * 5;
    }

    static void install(Platform platform, byte[] memory) {
        if (platform.has(Feature.CHIPOS)) {
            return;
        }
        byte[] glyphs = HexFormat.of().parseHex(platform.has(Feature.SUPER) ? SMALL + LARGE : SMALL);
        System.arraycopy(glyphs, 0, memory, smallAddress(platform), glyphs.length);
    }
}

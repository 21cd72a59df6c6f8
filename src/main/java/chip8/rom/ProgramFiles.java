package chip8.rom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import chip8.core.Platform;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the files that hold programs, and recognises what people open by mistake. */
public final class ProgramFiles {
    /** What XO-CHIP, the largest platform, has room for. */
    public static final int MAX_ROM = 0x10000 - Platform.PROGRAM_START;

    private static final Pattern WEB_PAGE =
            Pattern.compile("(?i)\\s*<(!doctype\\s|html[\\s>]|head[\\s>]|body[\\s>]|meta\\s|\\?xml\\s|!--\\s)");

    private ProgramFiles() {}

    public static Program load(Path file) {
        byte[] bytes = SafeFiles.head(file, MAX_ROM);
        refuseMistakes(file, bytes);
        return new Program(String.valueOf(file.getFileName()), requireRomSize(file, bytes));
    }

    private static byte[] requireRomSize(Path file, byte[] bytes) {
        if (bytes.length == 0) {
            throw new UnusableException(file + " is empty; download or build it again");
        }
        if (bytes.length > MAX_ROM) {
            throw new UnusableException(
                    file + " is too large to be a ROM: xochip, the largest platform, holds " + MAX_ROM + " bytes");
        }
        return bytes;
    }

    private static void refuseMistakes(Path file, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1);
        if (WEB_PAGE.matcher(start.replaceAll("[\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]", ""))
                .lookingAt()) {
            throw new UnusableException(file
                    + " is a saved web page (HTML), not a ROM; download it with the site's Raw or Download button");
        } else if (start.startsWith("version https://git-lfs")) {
            throw new UnusableException(file + " is a Git LFS pointer, not a ROM; run 'git lfs pull'");
        } else if (start.startsWith("PK\3\4")) {
            throw new UnusableException(file + " is a ZIP archive; unpack it and open the ROM inside");
        } else if (start.startsWith("\211PNG\r\n") || start.startsWith("%PDF-")) {
            throw new UnusableException(file + " is a picture or a document, not a ROM");
        }
    }
}

package chip8.rom.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;

/** The names that an archive's entries were meant to have. */
final class ZipNames {
    /** What the format prescribes for a name that is not marked as UTF-8. It has a character for every byte. */
    static final Charset CP437 = Charset.forName("IBM437");

    private static final int UNICODE_PATH = 0x7075;
    private static final int FIELD_HEADER = 4;
    private static final int VERSION_AND_CHECKSUM = 5;

    private static final String KANA_OR_KANJI = "[\\u3005\\u3041-\\u30FF\\u4E00-\\u9FFF]";
    private static final Pattern JAPANESE_WORD = Pattern.compile(KANA_OR_KANJI + "{2}|[\\uFF66-\\uFF9F]{3}");
    private static final Pattern LONE_CHARACTER = Pattern.compile("(?<![A-Za-z])" + KANA_OR_KANJI + "(?![A-Za-z])");
    private static final Pattern ACCENT_IN_WORD = Pattern.compile("\\P{ASCII}[a-z]");

    /** In other double-byte encodings too, a character may end in the byte of a backslash. It would hide the file. */
    private static final Pattern FALSE_BACKSLASH = Pattern.compile("(?<=\\P{ASCII})\\\\(?=\\.[^.\\\\/]++$)");

    private ZipNames() {}

    /** A name for each entry, in order, of an archive that was opened with this charset. */
    static List<String> of(List<? extends ZipEntry> entries, Charset readAs) {
        boolean isLegacy = readAs.equals(CP437);
        boolean isJapanese = isLegacy && entries.stream().map(ZipEntry::getName).anyMatch(ZipNames::looksJapanese);
        return entries.stream()
                .map(entry -> unicodePath(entry, readAs)
                        .orElseGet(() -> isLegacy ? legacyName(entry.getName(), isJapanese) : entry.getName()))
                .toList();
    }

    private static String legacyName(String name, boolean isJapanese) {
        return asShiftJis(name)
                .filter(japanese -> isJapanese)
                .orElseGet(() -> FALSE_BACKSLASH.matcher(name).replaceAll("_"));
    }

    /** One kanji may be an accent and the letter after it, so it must not look like a part of a word. */
    private static boolean looksJapanese(String name) {
        String japanese = asShiftJis(name).orElse("");
        return JAPANESE_WORD.matcher(japanese).find()
                || (LONE_CHARACTER.matcher(japanese).find()
                        && !ACCENT_IN_WORD.matcher(name).find());
    }

    private static Optional<String> asShiftJis(String name) {
        return Optional.of(name)
                .filter(CP437.newEncoder()::canEncode)
                .map(bytes -> new String(bytes.getBytes(CP437), Charset.forName("windows-31j")))
                .filter(ZipNames::isWhole);
    }

    /** APPNOTE 4.6.9. The field counts only in version 1, and while it has the checksum of the entry's name. */
    private static Optional<String> unicodePath(ZipEntry entry, Charset readAs) {
        byte[] extra = entry.getExtra();
        ByteBuffer fields = ByteBuffer.wrap(extra == null ? new byte[0] : extra).order(ByteOrder.LITTLE_ENDIAN);
        while (fields.remaining() >= FIELD_HEADER) {
            int tag = fields.getChar();
            int size = Math.min(fields.getChar(), fields.remaining());
            int start = fields.position();
            if (tag == UNICODE_PATH && size > VERSION_AND_CHECKSUM && fields.get() == 1) {
                int stated = fields.getInt();
                String name = new String(fields.array(), fields.position(), size - VERSION_AND_CHECKSUM, UTF_8);
                boolean isCurrent = Stream.of(readAs, UTF_8)
                        .anyMatch(charset -> checksum(entry.getName().getBytes(charset)) == stated);
                return Optional.of(name).filter(path -> isCurrent && isWhole(path));
            }
            fields.position(start + size);
        }
        return Optional.empty();
    }

    private static boolean isWhole(String decoded) {
        return decoded.indexOf('\uFFFD') < 0;
    }

    static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}

package chip8.rom.format;

import chip8.io.UnusableException;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.regex.Pattern;

/** Intel HEX: lines of {@code :}, then a length, an address, a type, data and a checksum, all in hex. */
final class IntelHex {
    private static final Pattern RECORD_START = Pattern.compile("(?m)^\\h*+:\\p{XDigit}{8}");
    private static final Pattern RECORD = Pattern.compile(":\\p{XDigit}*+");
    private static final Pattern BLANK_OR_COMMENT = Pattern.compile("$|[;#]|//");

    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT = 2;
    private static final int SEGMENT_ENTRY = 3;
    private static final int UPPER_ADDRESS = 4;
    private static final int LINEAR_ENTRY = 5;
    private static final int BYTES_BEFORE_DATA = 4;
    private static final int BYTES_BESIDES_DATA = 5;

    private final String file;
    private final byte[] memory = new byte[0x10000];
    private int lowest = memory.length;
    private int end;
    private long base;
    private int lineNumber;

    private IntelHex(String file) {
        this.file = file;
    }

    /** Also where the first line is a comment, or damaged. */
    static boolean isHex(String text) {
        return RECORD_START.matcher(text.stripLeading()).lookingAt()
                || (RECORD_START.matcher(text).find() && PlainText.hasNoControls(text));
    }

    /** The bytes from the lowest address, which is the start, to the highest. Gaps are zeros. */
    static Program read(String file, String text) {
        IntelHex reader = new IntelHex(file);
        reader.readToEnd(text.lines().iterator());
        if (reader.end == 0) {
            throw new UnusableException(file + " is an Intel HEX file with no data");
        }
        return new Program(
                ProgramFiles.baseName(file),
                Arrays.copyOfRange(reader.memory, reader.lowest, reader.end),
                ReasonedChoices.of(Choices.NONE.withStart(reader.lowest), "the HEX file's lowest address"));
    }

    private void readToEnd(Iterator<String> lines) {
        while (lines.hasNext()) {
            lineNumber++;
            String line = lines.next().trim(); // Unlike strip, this drops the Ctrl-Z that ends a DOS file.
            if (BLANK_OR_COMMENT.matcher(line).lookingAt()) {
                continue;
            }
            ByteBuffer fields = ByteBuffer.wrap(checkedBytes(line));
            int type = Byte.toUnsignedInt(fields.get(3));
            switch (type) {
                case DATA -> store(fields);
                case SEGMENT -> base = baseIn(fields) << 4;
                case UPPER_ADDRESS -> base = baseIn(fields) << 16;
                case SEGMENT_ENTRY, LINEAR_ENTRY -> {} // They are for x86 processors.
                case END -> {
                    return;
                }
                default -> throw damaged("its type, %02X, is unknown".formatted(type));
            }
        }
        throw new UnusableException(
                file + " is cut off after line " + lineNumber + ": an Intel HEX file ends with the line :00000001FF");
    }

    private byte[] checkedBytes(String line) {
        if (!RECORD.matcher(line).matches()) {
            throw damaged("it must be a colon and then only hex digits");
        }
        int digits = line.length() - 1;
        int dataBytes = digits < 2 ? 0 : HexFormat.fromHexDigits(line, 1, 3);
        int expected = 2 * (dataBytes + BYTES_BESIDES_DATA);
        if (digits != expected) {
            throw damaged("it has " + digits + " digits, but should have " + expected);
        }
        byte[] bytes = HexFormat.of().parseHex(line, 1, line.length());
        int sum = 0;
        for (byte value : bytes) {
            sum += value;
        }
        if (sum % 256 != 0) {
            throw damaged("its checksum is wrong");
        }
        return bytes;
    }

    private void store(ByteBuffer fields) {
        int length = fields.limit() - BYTES_BESIDES_DATA;
        long address = base + fields.getChar(1);
        if (address + length > memory.length) {
            throw damaged("its data lies beyond address 0xFFFF");
        }
        if (length > 0) {
            fields.get(BYTES_BEFORE_DATA, memory, (int) address, length);
            lowest = Math.min(lowest, (int) address);
            end = Math.max(end, (int) address + length);
        }
    }

    private long baseIn(ByteBuffer fields) {
        if (fields.limit() != BYTES_BESIDES_DATA + 2) {
            throw damaged("its base address must have two bytes");
        }
        return fields.getChar(BYTES_BEFORE_DATA);
    }

    private UnusableException damaged(String cause) {
        return new UnusableException(file + " is a damaged Intel HEX file: line " + lineNumber + ": " + cause);
    }
}

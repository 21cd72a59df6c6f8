package chip8.rom.format;

import chip8.io.TextFiles;
import chip8.io.UnusableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Follows a .c8b file's offsets. Each method is told which part it reads, to name it if the file is damaged. */
final class C8bFields {
    private static final int HEADER_SIZE = 6;
    private static final int MAX_ENTRIES = 255;
    private static final int MAX_TEXT = 0xFFFF;

    private final String file;
    private final byte[] bytes;

    C8bFields(String file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** The first byte of a table's entry: a platform, or the type of a property. */
    int typeOf(int entry) {
        return Byte.toUnsignedInt(bytes[entry]);
    }

    /** Where each entry of a table lies. */
    List<Integer> table(int pointerAt, int entrySize, String part) {
        List<Integer> entries = new ArrayList<>();
        if (number(pointerAt, 1, "the header") == 0) {
            return entries;
        }
        for (int entry = offset(pointerAt, 1, part); number(entry, 1, part) != 0; entry += entrySize) {
            if (entries.size() == MAX_ENTRIES) {
                throw damaged(part + " has more than " + MAX_ENTRIES + " entries");
            }
            entries.add(entry);
        }
        return entries;
    }

    List<Integer> list(int pointerAt, int itemSize, String part) {
        int countAt = offset(pointerAt, 2, part);
        List<Integer> items = new ArrayList<>();
        for (int index = 0; index < number(countAt, 1, part); index++) {
            items.add(number(countAt + 1 + index * itemSize, itemSize, part));
        }
        return items;
    }

    String text(int pointerAt, String part) {
        int start = offset(pointerAt, 2, part);
        int length = 0;
        while (number(start + length, 1, part) != 0) {
            if (++length > MAX_TEXT) {
                throw damaged(part + " has more than " + MAX_TEXT + " bytes");
            }
        }
        return TextFiles.decode(slice(start, length, part)).strip();
    }

    int offset(int pointerAt, int size, String part) {
        int offset = number(pointerAt, size, part);
        if (offset < HEADER_SIZE) {
            throw damaged("the offset of " + part + " points into the header");
        }
        return offset;
    }

    int number(int at, int size, String part) {
        int value = 0;
        for (byte octet : slice(at, size, part)) {
            value = value << 8 | Byte.toUnsignedInt(octet);
        }
        return value;
    }

    byte[] slice(int at, int size, String part) {
        if (at + size > bytes.length) {
            throw damaged(part + " reaches past the file's end, at " + bytes.length + " bytes");
        }
        return Arrays.copyOfRange(bytes, at, at + size);
    }

    UnusableException damaged(String cause) {
        return new UnusableException(file + " is a damaged or cut-off .c8b file: " + cause);
    }
}

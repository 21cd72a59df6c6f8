package chip8.desktop.fonts;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads which letters an OpenType font has, without loading it. A font that ImGui cannot read would end the program. */
final class FontFile {
    private static final int MAX_MAP_BYTES = 4 << 20;
    private static final int SEGMENTS = 4;
    private static final int GROUPS = 12;

    private record Table(int offset, int length) {}

    private FontFile() {}

    /** The letters of the file's first font; none if it is missing, damaged, or has no outlines that ImGui draws. */
    static BitSet letters(String path) {
        try (RandomAccessFile file = new RandomAccessFile(path, "r")) {
            Map<String, Table> tables = tables(file);
            Table map = tables.get("cmap");
            boolean drawable = tables.keySet().containsAll(List.of("head", "hhea", "hmtx"))
                    && (tables.containsKey("CFF ") || tables.keySet().containsAll(List.of("glyf", "loca")));
            if (!drawable || map == null || map.length() > MAX_MAP_BYTES) {
                return new BitSet();
            }
            byte[] bytes = new byte[map.length()];
            file.seek(map.offset());
            file.readFully(bytes);
            return mapped(ByteBuffer.wrap(bytes));
        } catch (IOException | IndexOutOfBoundsException unusable) {
            return new BitSet();
        }
    }

    private static Map<String, Table> tables(RandomAccessFile file) throws IOException {
        String kind = tag(file);
        if (kind.equals("ttcf")) {
            file.skipBytes(8);
            file.seek(file.readInt());
            kind = tag(file);
        }
        if (!List.of("\0\1\0\0", "OTTO", "true").contains(kind)) {
            throw new IOException("not a font");
        }
        int count = file.readUnsignedShort();
        file.skipBytes(6);
        Map<String, Table> tables = new HashMap<>();
        for (int index = 0; index < count; index++) {
            String name = tag(file);
            file.skipBytes(4);
            Table table = new Table(file.readInt(), file.readInt());
            if (table.length() < 0 || Integer.toUnsignedLong(table.offset()) + table.length() > file.length()) {
                throw new IOException("cut short");
            }
            tables.put(name, table);
        }
        return tables;
    }

    private static String tag(RandomAccessFile file) throws IOException {
        byte[] tag = new byte[4];
        file.readFully(tag);
        return new String(tag, US_ASCII);
    }

    /** As ImGui does, takes the last of the maps that are for Unicode. */
    private static BitSet mapped(ByteBuffer maps) {
        for (int entry = 4 + 8 * (maps.getChar(2) - 1); entry >= 4; entry -= 8) {
            int platform = maps.getChar(entry);
            int encoding = maps.getChar(entry + 2);
            if (platform == 0 || (platform == 3 && (encoding == 1 || encoding == 10))) {
                return ranges(maps, maps.getInt(entry + 4));
            }
        }
        return new BitSet();
    }

    private static BitSet ranges(ByteBuffer maps, int start) {
        BitSet letters = new BitSet();
        if (maps.getChar(start) == SEGMENTS) {
            int listBytes = maps.getChar(start + 6);
            for (int at = start + 14; at < start + 14 + listBytes; at += 2) {
                letters.set(maps.getChar(at + listBytes + 2), maps.getChar(at) + 1);
            }
        } else if (maps.getChar(start) == GROUPS) {
            for (int group = 0; group < maps.getInt(start + 12); group++) {
                int first = maps.getInt(start + 16 + 12 * group);
                int last = maps.getInt(start + 20 + 12 * group);
                if (first <= Character.MAX_VALUE) {
                    letters.set(first, Math.min(last, Character.MAX_VALUE) + 1);
                }
            }
        }
        return letters;
    }
}

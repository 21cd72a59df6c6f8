package chip8.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Immutable memory, in pages that successive states share. Addresses wrap at its end. */
public final class Memory {
    static final int PAGE = 256;

    final byte[][] pages;

    Memory(byte[][] pages) {
        this.pages = pages;
    }

    /** A copy of 4 KB or 64 KB. */
    public static Memory of(byte[] bytes) {
        if (bytes.length != 0x1000 && bytes.length != 0x10000) {
            throw new IllegalArgumentException("memory is 4 KB or 64 KB");
        }
        byte[][] pages = new byte[bytes.length / PAGE][];
        for (int page = 0; page < pages.length; page++) {
            pages[page] = Arrays.copyOfRange(bytes, page * PAGE, (page + 1) * PAGE);
        }
        return new Memory(pages);
    }

    public int size() {
        return pages.length * PAGE;
    }

    public int get(int address) {
        return pages[(address >> 8) & (pages.length - 1)][address & 0xFF] & 0xFF;
    }

    /** The big-endian word at an address. */
    public int word(int address) {
        return get(address) << 8 | get(address + 1);
    }

    public byte[] toArray() {
        byte[] bytes = new byte[size()];
        for (int page = 0; page < pages.length; page++) {
            System.arraycopy(pages[page], 0, bytes, page * PAGE, PAGE);
        }
        return bytes;
    }

    /** The heap that keeping this costs, given that the other is kept too. */
    @Internal
    public int bytesNotSharedWith(Memory other) {
        int bytes = pages == other.pages ? 0 : 32 + 4 * pages.length;
        for (int page = 0; page < pages.length; page++) {
            bytes += page < other.pages.length && pages[page] == other.pages[page] ? 0 : PAGE + 16;
        }
        return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Memory memory && Arrays.deepEquals(pages, memory.pages);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(pages);
    }

    @Override
    public String toString() {
        return "Memory[" + size() + " bytes, hash " + hashCode() + "]";
    }
}

package chip8.editor.dap.inspect;

import chip8.core.text.Hex;
import chip8.io.Numbers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields that several requests share. */
final class Fields {
    private Fields() {}

    static String required(@Nullable String value, String name) {
        if (value == null) {
            throw new IllegalArgumentException("the request has no '" + name + "'");
        }
        return value;
    }

    static int orZero(@Nullable Integer value) {
        return value == null ? 0 : value;
    }

    /** The part of a list that a request asks for. No count, or 0, means all the rest. */
    static <T> Stream<T> page(List<T> all, @Nullable Integer start, @Nullable Integer count) {
        return all.stream().skip(Math.max(0, orZero(start))).limit(orZero(count) > 0 ? orZero(count) : all.size());
    }

    /** The address that a request means, which may lie outside memory. */
    static long address(@Nullable String reference, @Nullable Integer offset) {
        return Numbers.parse(required(reference, "memoryReference"), Integer.MIN_VALUE, Integer.MAX_VALUE)
                + orZero(offset);
    }

    /** The protocol reads an address as hex only if it begins with 0x, so a negative one is decimal. */
    static String reference(long address) {
        return address < 0 ? Long.toString(address) : "0x" + Hex.digits(address, 4);
    }
}

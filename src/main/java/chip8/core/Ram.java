package chip8.core;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The mutable draft of a {@link Memory}: flat for speed, and frozen a changed page at a time. */
@Internal
public final class Ram {
    private final byte[] bytes;
    private final boolean[] dirty;
    private final boolean[] guarded;
    private IntConsumer guard = address -> {};
    private @Nullable Decoded decoded;
    private Memory frozen;
    private boolean anyDirty;

    Ram(Memory memory) {
        bytes = memory.toArray();
        dirty = new boolean[memory.pages.length];
        guarded = new boolean[bytes.length];
        frozen = memory;
    }

    public int size() {
        return bytes.length;
    }

    public int wrap(int address) {
        return address & (bytes.length - 1);
    }

    public int read(int address) {
        return bytes[address & (bytes.length - 1)] & 0xFF;
    }

    public int word(int address) {
        return read(address) << 8 | read(address + 1);
    }

    public void write(int address, int value) {
        int at = address & (bytes.length - 1);
        if (bytes[at] != (byte) value) {
            bytes[at] = (byte) value;
            dirty[at >> 8] = true;
            anyDirty = true;
            if (decoded != null) {
                decoded.forget(at);
            }
            if (guarded[at]) {
                guard.accept(at);
            }
        }
    }

    /** Names who is told when a guarded byte changes, whether by an instruction or by loading another state. */
    public void onGuardedChange(IntConsumer listener) {
        guard = listener;
    }

    public void guard(int address, boolean on) {
        guarded[wrap(address)] = on;
    }

    Decoded decoded() {
        if (decoded == null) {
            decoded = new Decoded(bytes.length);
        }
        return decoded;
    }

    void load(Memory memory) {
        if (memory.pages == frozen.pages && !anyDirty) {
            return;
        }
        for (int page = 0; page < dirty.length; page++) {
            if (dirty[page] || memory.pages[page] != frozen.pages[page]) {
                for (int offset = 0; offset < Memory.PAGE; offset++) {
                    write(page * Memory.PAGE + offset, memory.pages[page][offset]);
                }
                dirty[page] = false;
            }
        }
        anyDirty = false;
        frozen = memory;
    }

    Memory freeze() {
        if (anyDirty) {
            byte[][] pages = frozen.pages.clone();
            for (int page = 0; page < dirty.length; page++) {
                if (dirty[page]) {
                    pages[page] = Arrays.copyOfRange(bytes, page * Memory.PAGE, (page + 1) * Memory.PAGE);
                    dirty[page] = false;
                }
            }
            anyDirty = false;
            frozen = new Memory(pages);
        }
        return frozen;
    }
}

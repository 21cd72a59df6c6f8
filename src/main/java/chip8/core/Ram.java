package chip8.core;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The mutable draft of a {@link Memory}. The first 64 KB are flat for speed, and frozen a changed page at a time. What
 * lies above them stays in the pages that states share, and a page is copied when it is first written.
 */
@Internal
public final class Ram {
    /** Part of a {@link Footprint}, if the draft has one. */
    @Nullable
    BitSet written;

    private final byte[] bytes;
    private final int lastAddress;
    private final boolean isAllFlat;
    private final boolean[] dirty;
    private final boolean[] guarded;
    private IntConsumer guard = address -> {};
    private @Nullable Decoded decoded;
    private Memory frozen;
    private byte[][][] banks;
    private boolean anyDirty;

    Ram(Memory memory) {
        bytes = memory.copy(0, Math.min(memory.size(), Memory.BANK));
        lastAddress = memory.size() - 1;
        isAllFlat = bytes.length == memory.size();
        banks = memory.banks;
        dirty = new boolean[bytes.length / Memory.PAGE];
        guarded = new boolean[bytes.length];
        frozen = memory;
    }

    public int size() {
        return lastAddress + 1;
    }

    /** How much of it is flat. Engines keep tables for this part only, and no byte above it can be guarded. */
    public int flatSize() {
        return bytes.length;
    }

    public int wrap(int address) {
        return address & lastAddress;
    }

    /** The recompiler folds this, so it calls nothing private. */
    public int read(int address) {
        // Masked by the array's own length, a read needs no bounds check.
        return isAllFlat ? bytes[address & (bytes.length - 1)] & 0xFF : readAnywhere(address & lastAddress);
    }

    int readAnywhere(int at) {
        return (at < bytes.length ? bytes[at] : Memory.page(banks, at)[at & 0xFF]) & 0xFF;
    }

    public int word(int address) {
        return read(address) << 8 | read(address + 1);
    }

    public void write(int address, int value) {
        int at = address & lastAddress;
        if (written != null && at < bytes.length) {
            written.set(at);
        }
        store(at, value);
    }

    private void store(int at, int value) {
        if (at >= bytes.length) {
            ownPage(at)[at & 0xFF] = (byte) value;
            anyDirty = true;
        } else if (bytes[at] != (byte) value) {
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
        if (memory.banks == frozen.banks && !anyDirty) {
            return;
        }
        byte[][] pages = memory.banks[0];
        for (int page = 0; page < dirty.length; page++) {
            if (dirty[page] || pages[page] != frozen.banks[0][page]) {
                for (int offset = 0; offset < Memory.PAGE; offset++) {
                    store(page * Memory.PAGE + offset, pages[page][offset]);
                }
                dirty[page] = false;
            }
        }
        anyDirty = false;
        frozen = memory;
        banks = memory.banks;
    }

    Memory freeze() {
        if (anyDirty) {
            for (int page = 0; page < dirty.length; page++) {
                if (dirty[page]) {
                    System.arraycopy(bytes, page * Memory.PAGE, ownPage(page * Memory.PAGE), 0, Memory.PAGE);
                    dirty[page] = false;
                }
            }
            anyDirty = false;
            frozen = new Memory(banks);
        }
        return frozen;
    }

    private byte[] ownPage(int address) {
        if (banks == frozen.banks) {
            banks = banks.clone();
        }
        return frozen.ownPage(banks, address);
    }
}

package chip8.core;

import org.jspecify.annotations.Nullable;

/** For each address, the word there and its row of the instruction table; no row until it has been looked up. */
final class Decoded {
    final @Nullable Op[] ops;
    final char[] words;

    Decoded(int size) {
        ops = new Op[size];
        words = new char[size];
    }

    /** A byte is part of two words. */
    void forget(int address) {
        ops[address] = null;
        ops[(address - 1) & (ops.length - 1)] = null;
    }
}

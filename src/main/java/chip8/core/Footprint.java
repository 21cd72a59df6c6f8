package chip8.core;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What a draft may have written since this was last cleared, even if the value stayed the same. It may hold too much,
 * but never too little. An observation for the debugger, and no part of the state.
 */
@Internal
public final class Footprint {
    /** The words that have run. Their rows tell which registers they write. */
    public final BitSet words = new BitSet(0x10000);

    /** The words in compiled code, which does not say when it runs. They are never cleared. */
    public final BitSet compiledWords = new BitSet();

    /** The bytes of flat memory that were written. */
    public final BitSet bytes = new BitSet();

    /** The pixels that a sprite or a clearing has changed on any plane, laid out as one plane of a {@link Screen}. */
    final long[] pixels = new long[Screen.WORDS_IN_PLANE];

    private final Ram ram;

    Footprint(Ram ram) {
        this.ram = ram;
    }

    public int flatSize() {
        return ram.flatSize();
    }

    /** Of the 64 pixels from one whose x is a multiple of 64, those that changed, the leftmost in the top bit. */
    public long pixelsFrom(int x, int y) {
        return pixels[x / Screen.PIXELS_IN_WORD * Screen.WORDS_IN_HALF + y];
    }

    public void clear() {
        words.clear();
        bytes.clear();
        Arrays.fill(pixels, 0);
        // The interpreter notes a word only when it looks it up.
        Arrays.fill(ram.decoded().ops, null);
    }
}

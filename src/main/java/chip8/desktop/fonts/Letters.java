package chip8.desktop.fonts;

import java.util.BitSet;

/** The letters that the interface has had to show. Only these are loaded, for a system's font has tens of thousands. */
public final class Letters {
    /** Beyond the common ones. So many fit a texture at any scale. */
    static final int MAX_RARE = 3000;

    private static final BitSet RARE = new BitSet();
    private static final BitSet COMMON = common();
    private static int rareCount;

    private Letters() {}

    /** Latin, Greek, Cyrillic, punctuation and arrows. */
    static BitSet common() {
        BitSet letters = new BitSet();
        letters.set(0x20, 0x180);
        letters.set(0x384, 0x3CF);
        letters.set(0x400, 0x460);
        letters.set(0x2010, 0x2027);
        letters.set(0x2190, 0x2194);
        return letters;
    }

    /** Asks for a text's letters, which are there from the next frame on, and returns the text. */
    public static synchronized String need(String text) {
        for (int at = 0; at < text.length() && rareCount < MAX_RARE; at++) {
            char letter = text.charAt(at);
            if (letter > 0x7F && !COMMON.get(letter) && !RARE.get(letter) && !Character.isSurrogate(letter)) {
                RARE.set(letter);
                rareCount++;
            }
        }
        return text;
    }

    /** Grows whenever the fonts must be made anew. */
    public static synchronized int rareCount() {
        return rareCount;
    }

    static synchronized BitSet rare() {
        return (BitSet) RARE.clone();
    }
}

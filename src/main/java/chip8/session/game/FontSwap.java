package chip8.session.game;

import chip8.core.Cpu;
import chip8.core.State;
import chip8.core.spec.Font;
import chip8.core.spec.FontLayout;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small digits lie in memory, so a game in progress gets another font only by having them rewritten. */
final class FontSwap {
    private static final int BYTES = 16 * Font.ROWS;

    private FontSwap() {}

    /** The state with the CPU's font. If the game has stored something of its own there, it stays as it is. */
    static State apply(Cpu cpu, State state) {
        FontLayout layout = cpu.platform().fontLayout();
        int start = layout.smallDigit(0);
        boolean holdsAnother = layout != FontLayout.BUILT_ON_DEMAND
                && Stream.of(Font.values()).anyMatch(font -> font != cpu.font() && holds(state, start, font));
        if (!holdsAnother) {
            return state;
        }
        byte[] digits = new byte[BYTES];
        for (int offset = 0; offset < BYTES; offset++) {
            digits[offset] = (byte) byteOf(cpu.font(), offset);
        }
        return state.withMemory(state.memory().with(start, digits));
    }

    private static boolean holds(State state, int start, Font font) {
        return IntStream.range(0, BYTES).allMatch(offset -> state.memory().get(start + offset) == byteOf(font, offset));
    }

    private static int byteOf(Font font, int offset) {
        return font.row(offset / Font.ROWS, offset % Font.ROWS);
    }
}

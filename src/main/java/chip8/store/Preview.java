package chip8.store;

import chip8.core.Platform;
import chip8.core.Screen;
import chip8.core.color.ColorLayer;
import java.util.List;

/** What running a program showed. It does not hold the program, which may have megabytes. */
public record Preview(Screen screen, Platform platform, int rotation, List<Integer> colors) {
    /** Roughly, with all that is kept beside a plain screen. */
    public static final int PLAIN_BYTES = 4096;

    public int heapBytes() {
        ColorLayer layer = screen.colors();
        return PLAIN_BYTES + (layer == null ? 0 : layer.heapBytes());
    }
}

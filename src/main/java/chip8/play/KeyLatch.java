package chip8.play;

import java.util.HashMap;
import java.util.Map;

/** The keypad between frames. A key that is pressed and released before the next frame is still down in it. */
public final class KeyLatch {
    private final Map<String, Integer> held = new HashMap<>();
    private int tapped;

    /** A control, such as a keyboard key, goes down. Several may hold one CHIP-8 key. */
    public void press(String control, int key) {
        held.put(control, key);
        tapped |= 1 << key;
    }

    public void release(String control) {
        held.remove(control);
    }

    public void releaseAll() {
        held.clear();
        tapped = 0;
    }

    public int held() {
        int keys = 0;
        for (int key : held.values()) {
            keys |= 1 << key;
        }
        return keys;
    }

    /** The keypad for the frame that begins now. */
    public int take() {
        int keys = held() | tapped;
        tapped = 0;
        return keys;
    }
}

package chip8.desktop.input;

import java.util.HashSet;
import java.util.Set;

/** The system sends keys only to the window with the focus, but a gamepad to all. This picks what is meant for ours. */
final class FocusedButtons {
    private final Set<PadButton> pressedElsewhere = new HashSet<>();
    private boolean focused;
    private boolean justFocused;

    void setFocused(boolean value) {
        focused = value;
        justFocused = value;
    }

    boolean isFocused() {
        return focused;
    }

    /** A button that is down as the focus arrives counts only once it has been let go and pressed again. */
    Set<PadButton> among(Set<PadButton> down) {
        if (!focused || justFocused) {
            pressedElsewhere.addAll(down);
            justFocused = false;
        }
        pressedElsewhere.retainAll(down);
        Set<PadButton> ours = new HashSet<>(down);
        ours.removeAll(pressedElsewhere);
        return ours;
    }
}

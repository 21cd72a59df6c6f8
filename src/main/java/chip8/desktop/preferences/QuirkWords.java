package chip8.desktop.preferences;

import chip8.core.Quirk;
import chip8.core.QuirkValue;

/** The quirks and their values in words, for those who do not know their short names. */
final class QuirkWords {

    private QuirkWords() {}

    static String title(Quirk quirk) {
        return switch (quirk) {
            case SHIFT_VX -> "Shifts work on";
            case INDEX -> "Load and save";
            case JUMP_VX -> "Offset jumps add";
            case VF_RESET -> "AND, OR and XOR";
            case WRAP -> "Sprites at the edge";
            case DISPLAY_WAIT -> "Drawing waits";
            case CYCLIC_STACK -> "A full stack";
        };
    }

    /** Completes the quirk's title. */
    static String of(QuirkValue value) {
        return switch (value) {
            case SHIFT_VX_OFF -> "VY";
            case SHIFT_VX_ON, JUMP_VX_ON -> "VX";
            case INDEX_X_PLUS_ONE -> "Move I by X + 1";
            case INDEX_X -> "Move I by X";
            case INDEX_UNCHANGED -> "Leave I alone";
            case JUMP_VX_OFF -> "V0";
            case VF_RESET_OFF -> "Leave VF alone";
            case VF_RESET_ON -> "Clear VF";
            case WRAP_OFF -> "Are cut off";
            case WRAP_ON -> "Wrap around";
            case DISPLAY_WAIT_OFF -> "Never";
            case DISPLAY_WAIT_ON -> "For the next frame";
            case DISPLAY_WAIT_LORES -> "In low resolution";
            case CYCLIC_STACK_OFF -> "Stops the game";
            case CYCLIC_STACK_ON -> "Drops the oldest call";
        };
    }
}

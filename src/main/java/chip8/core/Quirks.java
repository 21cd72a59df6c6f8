package chip8.core;

import java.util.Locale;

/** A value for every {@link Quirk}. */
public record Quirks(
        boolean shiftVx,
        Index index,
        boolean jumpVx,
        boolean vfReset,
        boolean wrap,
        DisplayWait displayWait,
        boolean cyclicStack) {

    /** How far FX55 and FX65 move I. */
    public enum Index {
        X_PLUS_ONE,
        X,
        UNCHANGED
    }

    /** When drawing ends the frame. */
    public enum DisplayWait {
        OFF,
        ON,
        LORES
    }

    static final Quirks NONE = new Quirks(false, Index.X_PLUS_ONE, false, false, false, DisplayWait.OFF, false);

    /** One of the quirk's {@link Quirk#choices()}. */
    public String get(Quirk quirk) {
        return switch (quirk) {
            case SHIFT_VX -> onOrOff(shiftVx);
            case INDEX ->
                switch (index) {
                    case X_PLUS_ONE -> "x+1";
                    case X -> "x";
                    case UNCHANGED -> "unchanged";
                };
            case JUMP_VX -> onOrOff(jumpVx);
            case VF_RESET -> onOrOff(vfReset);
            case WRAP -> onOrOff(wrap);
            case DISPLAY_WAIT -> displayWait.name().toLowerCase(Locale.ROOT);
            case CYCLIC_STACK -> onOrOff(cyclicStack);
        };
    }

    /** These quirks, but for one. */
    public Quirks with(Quirk quirk, String value) {
        int choice = quirk.choices().indexOf(quirk.choice(value));
        boolean on = choice == 1;
        return new Quirks(
                quirk == Quirk.SHIFT_VX ? on : shiftVx,
                quirk == Quirk.INDEX ? Index.values()[choice] : index,
                quirk == Quirk.JUMP_VX ? on : jumpVx,
                quirk == Quirk.VF_RESET ? on : vfReset,
                quirk == Quirk.WRAP ? on : wrap,
                quirk == Quirk.DISPLAY_WAIT ? DisplayWait.values()[choice] : displayWait,
                quirk == Quirk.CYCLIC_STACK ? on : cyclicStack);
    }

    private static String onOrOff(boolean on) {
        return on ? "on" : "off";
    }
}

package chip8.core;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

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
        X_PLUS_ONE(QuirkValue.INDEX_X_PLUS_ONE),
        X(QuirkValue.INDEX_X),
        UNCHANGED(QuirkValue.INDEX_UNCHANGED);

        private final QuirkValue value;

        Index(QuirkValue value) {
            this.value = value;
        }
    }

    /** When drawing ends the frame. */
    public enum DisplayWait {
        OFF(QuirkValue.DISPLAY_WAIT_OFF),
        ON(QuirkValue.DISPLAY_WAIT_ON),
        LORES(QuirkValue.DISPLAY_WAIT_LORES);

        private final QuirkValue value;

        DisplayWait(QuirkValue value) {
            this.value = value;
        }
    }

    /** One of the quirk's {@link Quirk#choices()}. */
    public String get(Quirk quirk) {
        return valueOf(quirk).toString();
    }

    /** These quirks, but for one. */
    public Quirks with(Quirk quirk, String value) {
        return with(QuirkValue.named(quirk, value));
    }

    @Internal
    public QuirkValue valueOf(Quirk quirk) {
        return switch (quirk) {
            case SHIFT_VX -> shiftVx ? QuirkValue.SHIFT_VX_ON : QuirkValue.SHIFT_VX_OFF;
            case INDEX -> index.value;
            case JUMP_VX -> jumpVx ? QuirkValue.JUMP_VX_ON : QuirkValue.JUMP_VX_OFF;
            case VF_RESET -> vfReset ? QuirkValue.VF_RESET_ON : QuirkValue.VF_RESET_OFF;
            case WRAP -> wrap ? QuirkValue.WRAP_ON : QuirkValue.WRAP_OFF;
            case DISPLAY_WAIT -> displayWait.value;
            case CYCLIC_STACK -> cyclicStack ? QuirkValue.CYCLIC_STACK_ON : QuirkValue.CYCLIC_STACK_OFF;
        };
    }

    @Internal
    public Quirks with(QuirkValue value) {
        Set<QuirkValue> all = EnumSet.of(value);
        for (Quirk quirk : Quirk.values()) {
            if (quirk != value.quirk()) {
                all.add(valueOf(quirk));
            }
        }
        return of(all);
    }

    /** These values, and for the other quirks those of plain CHIP-8. */
    static Quirks of(Collection<QuirkValue> values) {
        Index index = Index.X_PLUS_ONE;
        for (Index other : Index.values()) {
            index = values.contains(other.value) ? other : index;
        }
        DisplayWait displayWait = DisplayWait.OFF;
        for (DisplayWait other : DisplayWait.values()) {
            displayWait = values.contains(other.value) ? other : displayWait;
        }
        return new Quirks(
                values.contains(QuirkValue.SHIFT_VX_ON),
                index,
                values.contains(QuirkValue.JUMP_VX_ON),
                values.contains(QuirkValue.VF_RESET_ON),
                values.contains(QuirkValue.WRAP_ON),
                displayWait,
                values.contains(QuirkValue.CYCLIC_STACK_ON));
    }
}

package chip8.core;

import chip8.core.text.Names;
import java.util.List;
import java.util.stream.Stream;

/** A quirk with one of its values. Of each quirk, the value that plain CHIP-8 has comes first. */
@Internal
public enum QuirkValue {
    SHIFT_VX_OFF(Quirk.SHIFT_VX, "off"),
    SHIFT_VX_ON(Quirk.SHIFT_VX, "on"),
    INDEX_X_PLUS_ONE(Quirk.INDEX, "x+1"),
    INDEX_X(Quirk.INDEX, "x"),
    INDEX_UNCHANGED(Quirk.INDEX, "unchanged"),
    JUMP_VX_OFF(Quirk.JUMP_VX, "off"),
    JUMP_VX_ON(Quirk.JUMP_VX, "on"),
    VF_RESET_OFF(Quirk.VF_RESET, "off"),
    VF_RESET_ON(Quirk.VF_RESET, "on"),
    WRAP_OFF(Quirk.WRAP, "off"),
    WRAP_ON(Quirk.WRAP, "on"),
    DISPLAY_WAIT_OFF(Quirk.DISPLAY_WAIT, "off"),
    DISPLAY_WAIT_ON(Quirk.DISPLAY_WAIT, "on"),
    DISPLAY_WAIT_LORES(Quirk.DISPLAY_WAIT, "lores"),
    CYCLIC_STACK_OFF(Quirk.CYCLIC_STACK, "off"),
    CYCLIC_STACK_ON(Quirk.CYCLIC_STACK, "on");

    private final Quirk quirk;
    private final String text;

    QuirkValue(Quirk quirk, String text) {
        this.quirk = quirk;
        this.text = text;
    }

    /** The values that a quirk can take. */
    public static List<QuirkValue> of(Quirk quirk) {
        return Stream.of(values()).filter(value -> value.quirk == quirk).toList();
    }

    /** The value that this text names, in any letter case. */
    public static QuirkValue named(Quirk quirk, String text) {
        return Names.choose("value for " + quirk, text, of(quirk));
    }

    public Quirk quirk() {
        return quirk;
    }

    /** As users write it after {@code NAME=}. */
    @Override
    public String toString() {
        return text;
    }
}

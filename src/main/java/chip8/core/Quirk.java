package chip8.core;

import chip8.core.text.Names;
import java.util.List;

/** A point on which CHIP-8 interpreters disagree, with the values that it can take. */
public enum Quirk {
    SHIFT_VX("shift-vx", "8XY6 and 8XYE shift VX, not VY."),
    INDEX("index", "How far FX55 and FX65 move I."),
    JUMP_VX("jump-vx", "BXNN jumps to XNN + VX, not to NNN + V0."),
    VF_RESET("vf-reset", "8XY1, 8XY2 and 8XY3 clear VF."),
    WRAP("wrap", "A sprite continues at the opposite edge instead of being clipped."),
    DISPLAY_WAIT("display-wait", "Drawing a sprite ends the frame: never, always, or in low resolution."),
    CYCLIC_STACK("cyclic-stack", "A 17th nested call forgets the oldest one instead of being a fault.");

    private final String id;
    private final String meaning;

    Quirk(String id, String meaning) {
        this.id = id;
        this.meaning = meaning;
    }

    /** The quirk of this name, in any letter case. */
    public static Quirk named(String name) {
        return Names.choose("quirk", name, List.of(values()));
    }

    public String meaning() {
        return meaning;
    }

    public List<String> choices() {
        return QuirkValue.of(this).stream().map(QuirkValue::toString).toList();
    }

    /** The choice that this text names, in any letter case. */
    public String choice(String text) {
        return QuirkValue.named(this, text).toString();
    }

    @Override
    public String toString() {
        return id;
    }
}

package chip8.core;

import chip8.core.text.Names;
import java.util.List;

/** A point on which CHIP-8 interpreters disagree, with the values that it can take. */
public enum Quirk {
    SHIFT_VX("shift-vx", "8XY6 and 8XYE shift VX, not VY.", "off on"),
    INDEX("index", "How far FX55 and FX65 move I.", "x+1 x unchanged"),
    JUMP_VX("jump-vx", "BXNN jumps to XNN + VX, not to NNN + V0.", "off on"),
    VF_RESET("vf-reset", "8XY1, 8XY2 and 8XY3 clear VF.", "off on"),
    WRAP("wrap", "A sprite continues at the opposite edge instead of being clipped.", "off on"),
    DISPLAY_WAIT(
            "display-wait", "Drawing a sprite ends the frame: never, always, or in low resolution.", "off on lores"),
    CYCLIC_STACK("cyclic-stack", "A 17th nested call forgets the oldest one instead of being a fault.", "off on");

    private final String id;
    private final String meaning;
    private final String choices;

    Quirk(String id, String meaning, String choices) {
        this.id = id;
        this.meaning = meaning;
        this.choices = choices;
    }

    /** The quirk of this name, in any letter case. */
    public static Quirk named(String name) {
        return Names.choose("quirk", name, List.of(values()));
    }

    public String meaning() {
        return meaning;
    }

    public List<String> choices() {
        return List.of(choices.split(" "));
    }

    /** The choice that this text names, in any letter case. */
    public String choice(String text) {
        return Names.choose("value for " + id, text, choices());
    }

    @Override
    public String toString() {
        return id;
    }
}

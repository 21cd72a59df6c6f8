package chip8.core;

import static chip8.core.spec.Feature.BASE;
import static chip8.core.spec.Feature.HP48_SCREEN;
import static chip8.core.spec.Feature.SCROLL;
import static chip8.core.spec.Feature.SUPER;
import static chip8.core.spec.Feature.TALL_SCREEN;
import static chip8.core.spec.Feature.XO;

import chip8.core.spec.Feature;
import chip8.core.text.Names;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/** A CHIP-8 system as data: its features, its quirks and its speed. */
@SuppressWarnings("ImmutableEnumChecker") // Quirks is a record of values, and the set never leaves this class.
public enum Platform {
    CHIP8("chip8", "CHIP-8", 12, "", BASE),
    VIP("vip", "COSMAC VIP", 15, "vf-reset=on display-wait=on", BASE),
    VIP_HIRES("vip-hires", "COSMAC VIP 64x64", 15, "vf-reset=on display-wait=on", BASE, TALL_SCREEN),
    CHIP48("chip48", "CHIP-48", 30, "shift-vx=on index=x jump-vx=on", BASE),
    SCHIP_1_0(
            "schip-1.0",
            "SUPER-CHIP 1.0",
            30,
            "shift-vx=on index=x jump-vx=on display-wait=lores",
            BASE,
            SUPER,
            HP48_SCREEN),
    SCHIP_LEGACY(
            "schip-legacy",
            "SUPER-CHIP 1.1 (HP 48)",
            30,
            "shift-vx=on index=unchanged jump-vx=on display-wait=lores",
            BASE,
            SUPER,
            SCROLL,
            HP48_SCREEN),
    SCHIP("schip", "SUPER-CHIP", 30, "shift-vx=on index=unchanged jump-vx=on", BASE, SUPER, SCROLL),
    XOCHIP("xochip", "XO-CHIP", 100, "wrap=on", BASE, SUPER, SCROLL, XO),
    DREAM_6800("dream6800", "DREAM 6800", 12, "wrap=on", BASE, Feature.CHIPOS);

    /** Where programs are loaded and started unless they say otherwise. */
    public static final int PROGRAM_START = 0x200;

    private final String id;
    private final String title;
    private final int instructionsPerFrame;
    private final Quirks quirks;
    private final Set<Feature> features;

    Platform(String id, String title, int instructionsPerFrame, String quirkSettings, Feature... features) {
        this.id = id;
        this.title = title;
        this.instructionsPerFrame = instructionsPerFrame;
        this.features = EnumSet.copyOf(List.of(features));
        Quirks chosen = Quirks.of(List.of());
        for (StringTokenizer words = new StringTokenizer(quirkSettings, " ="); words.hasMoreTokens(); ) {
            chosen = chosen.with(Quirk.named(words.nextToken()), words.nextToken());
        }
        this.quirks = chosen;
    }

    /** The platform of this name, in any letter case. */
    public static Platform named(String name) {
        return Names.choose("platform", name, List.of(values()));
    }

    public String title() {
        return title;
    }

    public Quirks quirks() {
        return quirks;
    }

    public Speed speed() {
        return Speed.perFrame(instructionsPerFrame);
    }

    public int memorySize() {
        return has(XO) ? 0x10000 : 0x1000;
    }

    public int framesPerSecond() {
        return has(Feature.CHIPOS) ? 50 : 60;
    }

    @Internal
    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    @Override
    public String toString() {
        return id;
    }
}

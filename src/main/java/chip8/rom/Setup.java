package chip8.rom;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import chip8.analysis.ControlFlow;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.QuirkValue;
import chip8.core.Quirks;
import chip8.core.Speed;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.core.text.Hex;
import chip8.io.UnusableException;

/** A program with every setting decided, and the reason for each. */
public record Setup(Program program, Platform platform, ReasonedChoices decided) {

    /** From choices that name a platform. */
    public static Setup of(Program program, ReasonedChoices decided) {
        return new Setup(program, requireNonNull(decided.choices().platform()), decided);
    }

    /** What some source has chosen. The rest is the platform's. */
    public Choices choices() {
        return decided.choices();
    }

    public boolean fits() {
        return start() + program.size() <= platform.memorySize();
    }

    /** This, or an {@link UnusableException} that says where the ROM would fit. */
    public Setup requireFit() {
        int room = Math.max(0, platform.memorySize() - start());
        if (!fits()) {
            String remedy = Platforms.holding(start() + program.size())
                    .map(other -> "it fits on " + other + " (--platform " + other + ")")
                    .orElse("no platform holds it there; choose a lower --start");
            throw new UnusableException(program.fileName() + " has " + program.size() + " bytes, but " + platform
                    + " has room for " + room + " from " + Hex.address(start()) + "; " + remedy);
        }
        return this;
    }

    public Quirks quirks() {
        Quirks quirks = platform.quirks();
        for (QuirkValue value : decided.choices().quirks().values()) {
            quirks = quirks.with(value);
        }
        return quirks;
    }

    public Speed speed() {
        return requireNonNullElse(decided.choices().speed(), platform.speed());
    }

    /** Only a VIP has the VIP's timing. Under it, the speed and display-wait do not count. */
    public Timing timing() {
        return platform == Platform.VIP && choices().timing() == Timing.VIP ? Timing.VIP : Timing.INSTRUCTIONS;
    }

    public Font font() {
        return requireNonNullElse(choices().font(), platform.font());
    }

    public int start() {
        return requireNonNullElse(decided.choices().start(), platform.start());
    }

    public int rotation() {
        return requireNonNullElse(decided.choices().rotation(), 0);
    }

    /** Why a setting has its value. */
    public String reason(GameSetting setting) {
        return decided.reasons().getOrDefault(setting, "the default for " + platform);
    }

    /** The ROM's reachable code, as this platform reads it. */
    public ControlFlow code() {
        return ControlFlow.on(platform, program.rom(), start(), entry());
    }

    /** The address of the first instruction. */
    public int entry() {
        return platform.entry().of(program.rom(), start());
    }
}

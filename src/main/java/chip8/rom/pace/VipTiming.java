package chip8.rom.pace;

import chip8.core.Platforms;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.spec.Timing;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;

/** Gives the VIP's own timing to the programs that detection or the database puts on it. */
public final class VipTiming {
    private VipTiming() {}

    /**
     * The setup with the VIP's timing, where that suits it and no source has chosen another.
     *
     * @param platformOpen whether no source names a platform, so that a game of the VIP's time may move there
     */
    public static Setup fill(Setup setup, boolean platformOpen) {
        // Whoever turns display-wait off wants the program faster than a VIP.
        boolean waits = setup.quirks().valueOf(Quirk.DISPLAY_WAIT) == QuirkValue.DISPLAY_WAIT_ON;
        if (!waits || setup.start() != Platforms.with(Timing.VIP).start()) {
            return setup;
        }
        Setup placed = platformOpen && setup.platform() == Platforms.plain() && Era.of(setup) == Era.VIP
                ? onVip(setup)
                : setup;
        if (!placed.platform().has(Timing.VIP)) {
            return setup;
        }
        ReasonedChoices timing = ReasonedChoices.of(Choices.NONE.withTiming(Timing.VIP), "it is a program for the VIP");
        return Setup.of(setup.program(), placed.decided().overKeepingQuirks(timing));
    }

    /** It keeps the quirks that its code was seen to need. */
    private static Setup onVip(Setup setup) {
        ReasonedChoices vip = ReasonedChoices.of(
                Choices.NONE.withPlatform(Platforms.with(Timing.VIP)),
                "detected: it is written like the games of the VIP's time");
        return Setup.of(setup.program(), vip.overKeepingQuirks(setup.decided()));
    }
}

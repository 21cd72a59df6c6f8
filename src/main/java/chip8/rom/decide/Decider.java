package chip8.rom.decide;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Feature;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.database.Listing;
import chip8.rom.detect.Detector;
import chip8.rom.detect.ListedPlatform;
import chip8.rom.detect.PlatformEvidence;
import chip8.rom.detect.StartEvidence;
import chip8.rom.pace.Pace;
import chip8.rom.pace.VipTiming;

/** Decides a program's settings. Each comes from the first source that has one, then from detection, then from the platform. */
public final class Decider {
    private Decider() {}

    /**
     * With all sources in their order: a flag, the user's saved choice, the file's own options, the database.
     *
     * @throws UnusableException if the ROM does not fit
     */
    public static Setup decide(Program program, ReasonedChoices flags, ReasonedChoices saved, Database database) {
        return propose(program, flags, saved, database).requireFit();
    }

    /** The same, whether or not the ROM fits. */
    public static Setup propose(Program file, ReasonedChoices flags, ReasonedChoices saved, Database database) {
        Program program = file.forPlatform(flags.over(saved).choices().platform());
        ReasonedChoices published = program.options().over(listed(program, database));
        Setup setup = complete(program, flags.over(saved).over(published));
        boolean open = isPaceOpen(flags.choices(), saved.choices(), published.choices());
        return open ? VipTiming.fill(Pace.fill(setup), published.choices().platform() == null) : setup;
    }

    /** A saved speed leaves the pace open, or making a game faster would also take away its display-wait. */
    private static boolean isPaceOpen(Choices flags, Choices saved, Choices published) {
        return flags.platform() == null
                && flags.speed() == null
                && saved.platform() == null
                && published.speed() == null;
    }

    /** With no flags, saved choices or database. */
    public static Setup decide(Program program) {
        return decide(program, ReasonedChoices.NONE, ReasonedChoices.NONE, Database.NONE);
    }

    /** The database's settings, with what it cannot say filled in from the ROM's content. */
    private static ReasonedChoices listed(Program program, Database database) {
        Listing listing = database.listing(program);
        Choices choices = listing.choices();
        if (choices.platform() != null && PlatformEvidence.isTall(program)) {
            // The database has no name for the VIP with 64x64 pixels.
            choices = choices.withPlatform(tallPlatform());
        }
        ReasonedChoices listed = ReasonedChoices.of(choices, "the ROM database");
        Platform platform = choices.platform();
        if (platform == null) {
            return listed;
        }
        ReasonedChoices corrected = ListedPlatform.correct(program, listed, listing.triedOnSeveral());
        // A platform with Octo's own instructions has Octo's quirks already.
        boolean mayLackQuirks = listing.exportedFromOcto() && !platform.has(Feature.XO);
        return mayLackQuirks ? corrected.overAll(Detector.detect(program, choices)) : corrected;
    }

    private static Platform tallPlatform() {
        return Platforms.first(platform -> platform.has(Feature.TALL_SCREEN)).orElseThrow();
    }

    private static Setup complete(Program program, ReasonedChoices chosen) {
        ReasonedChoices given = chosen.over(StartEvidence.of(program, chosen.choices()));
        return Setup.of(
                program,
                given.choices().platform() == null ? given.over(Detector.detect(program, given.choices())) : given);
    }
}

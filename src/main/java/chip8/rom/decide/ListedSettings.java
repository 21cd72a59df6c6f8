package chip8.rom.decide;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Feature;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.database.Database;
import chip8.rom.database.ListedRom;
import chip8.rom.detect.Detector;
import chip8.rom.detect.ListedPlatform;
import chip8.rom.detect.PlatformEvidence;

/** The database's settings for a ROM, with what it cannot say filled in from the ROM's content. */
final class ListedSettings {
    private ListedSettings() {}

    static ReasonedChoices of(Program program, Database database) {
        ListedRom listing = database.listing(program);
        Choices choices = listing.choices();
        if (choices.platform() != null && PlatformEvidence.isTall(program)) {
            // The database has no name for the VIP with 64x64 pixels.
            choices = choices.withPlatform(Platforms.with(Feature.TALL_SCREEN));
        }
        ReasonedChoices listed = ReasonedChoices.of(choices, "the ROM database");
        Platform platform = choices.platform();
        if (platform == null) {
            return listed;
        }
        ReasonedChoices corrected = ListedPlatform.correct(program, listed, listing.triedOnSeveral());
        // A platform with Octo's own instructions has Octo's quirks already.
        boolean mayLackQuirks = listing.exportedFromOcto() && !platform.has(Feature.XO);
        return mayLackQuirks ? corrected.overKeepingQuirks(Detector.detect(program, choices)) : corrected;
    }
}

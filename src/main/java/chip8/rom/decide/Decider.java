package chip8.rom.decide;

import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.detect.Detector;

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
    public static Setup propose(Program program, ReasonedChoices flags, ReasonedChoices saved, Database database) {
        return complete(program, flags.over(saved).over(program.options()).over(database.opinion(program)));
    }

    /** With no flags, saved choices or database. */
    public static Setup decide(Program program) {
        return decide(program, ReasonedChoices.NONE, ReasonedChoices.NONE, Database.NONE);
    }

    private static Setup complete(Program program, ReasonedChoices given) {
        return Setup.of(
                program,
                given.choices().platform() == null ? given.over(Detector.detect(program, given.choices())) : given);
    }
}

package chip8.rom.decide;

import chip8.core.Platform;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.rom.Choices;
import chip8.rom.GameSetting;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.detect.Detector;
import chip8.rom.detect.StartEvidence;
import chip8.rom.pace.Pace;
import chip8.rom.pace.VipTiming;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that has a say in a program's settings, as one immutable value. From the strongest to the weakest: what a game in
 * progress carries from a saved state or a mended fault, flags, the user's saved choices, the options file,
 * the file's own options, the
 * database, detection, and the platform.
 */
public final class SettingSources {
    /** The sources after the user has chosen something, and whether the game must start again for it. */
    public record Change(SettingSources sources, boolean restarts) {}

    private final Program file;
    private final ReasonedChoices flags;
    private final Choices saved;
    private final Database database;

    /** Holds until the game starts again. */
    private final ReasonedChoices carried;

    // Detection takes trial runs, so both are worked out once.
    private @Nullable Setup atStart;
    private @Nullable Setup inForce;

    private SettingSources(
            Program file, ReasonedChoices flags, Choices saved, Database database, ReasonedChoices carried) {
        this.file = file;
        this.flags = flags;
        this.saved = saved;
        this.database = database;
        this.carried = carried;
    }

    /** With no flags, saved choices or database. */
    public static SettingSources of(Program file) {
        return new SettingSources(file, ReasonedChoices.NONE, Choices.NONE, Database.NONE, ReasonedChoices.NONE);
    }

    public SettingSources withFlags(ReasonedChoices value) {
        return new SettingSources(file, value, saved, database, carried);
    }

    public SettingSources withSaved(Choices value) {
        return new SettingSources(file, flags, value, database, carried);
    }

    public SettingSources withDatabase(Database value) {
        return new SettingSources(file, flags, saved, value, carried);
    }

    /** The program as its file gave it, which may hold a ROM for each of several platforms. */
    public Program file() {
        return file;
    }

    /** Settings that hold for this run only. */
    public ReasonedChoices flags() {
        return flags;
    }

    public Choices saved() {
        return saved;
    }

    /** What the user has set, by a flag or in Game settings. */
    public Choices usersChoices() {
        return flags.choices().over(saved);
    }

    /**
     * The settings in force.
     *
     * @throws UnusableException if the ROM does not fit
     */
    public Setup resolve() {
        if (inForce == null) {
            inForce = withCarried(propose().requireFit());
        }
        return inForce;
    }

    /** The settings of a fresh start, whether or not the ROM fits. */
    public Setup propose() {
        if (atStart == null) {
            ReasonedChoices users = flags.over(ReasonedChoices.of(saved, "your choice for this ROM"));
            Program program =
                    file.forPlatform(users.over(file.optionsFile()).choices().platform());
            ReasonedChoices published =
                    file.optionsFile().over(program.options().over(ListedSettings.of(program, database)));
            Setup detected = withDetection(program, users.over(published));
            atStart = isPaceOpen(published.choices())
                    ? VipTiming.fill(Pace.fill(detected), published.choices().platform() == null)
                    : detected;
        }
        return atStart;
    }

    /** For a state that the user loads: it runs on the machine that it was saved on. */
    public SettingSources loaded(Choices machine) {
        return carrying(ReasonedChoices.of(machine, "the loaded state"));
    }

    /** For going on where a game was left: on the machine of that time, but at today's pace and as the user has chosen. */
    public SettingSources resumed(Choices machine, String reason) {
        Setup today = propose();
        Choices pace =
                Choices.NONE.withSpeed(today.speed()).withQuirk(today.quirks().valueOf(Quirk.DISPLAY_WAIT));
        Choices rest = machine.without(pace).without(usersChoices().withPlatform(null));
        return carrying(ReasonedChoices.of(
                today.quirks().cyclicStack() ? rest.withQuirk(QuirkValue.CYCLIC_STACK_ON) : rest, reason));
    }

    /** For getting past a fault: the machine as it is, with a remedy's changes. */
    public SettingSources mended(Choices remedy) {
        return carrying(machineWith(remedy));
    }

    /** The same, where the user has accepted the remedy, and so made it their choice. */
    public SettingSources mendedByChoice(Choices remedy) {
        return freshWith(remedy::over).carrying(machineWith(remedy));
    }

    /** The game goes on under the user's new choices, unless they give it another platform or start address. */
    public Change choose(UnaryOperator<Choices> change) {
        SettingSources fresh = freshWith(change);
        Setup before = resolve();
        Setup after = fresh.resolve();
        if ((usersChoices().platform() != fresh.usersChoices().platform() && before.platform() != after.platform())
                || (!Objects.equals(usersChoices().start(), fresh.usersChoices().start())
                        && before.start() != after.start())) {
            return new Change(fresh, true);
        }
        // Detection may guess another platform under the new settings, but the game is on this one.
        ReasonedChoices platform =
                ReasonedChoices.of(Choices.NONE.withPlatform(before.platform()), before.reason(GameSetting.PLATFORM));
        return new Change(
                fresh.carrying(carried.without(change.apply(Choices.NONE)).overKeepingQuirks(platform)), false);
    }

    /** A new choice ends the say of a flag for the same setting. */
    private SettingSources freshWith(UnaryOperator<Choices> change) {
        return new SettingSources(
                file, flags.without(change.apply(Choices.NONE)), change.apply(saved), database, ReasonedChoices.NONE);
    }

    private ReasonedChoices machineWith(Choices remedy) {
        return ReasonedChoices.of(remedy, "the game crashed without it")
                .overKeepingQuirks(carried)
                .overKeepingQuirks(ReasonedChoices.of(resolve().machine(), "as before the game crashed"));
    }

    /** Only what differs from a fresh start is carried, so that a setting which stays the same keeps its reason. */
    private SettingSources carrying(ReasonedChoices machine) {
        SettingSources next = new SettingSources(file, flags, saved, database, differing(machine, propose()));
        next.atStart = atStart;
        return next;
    }

    private Setup withCarried(Setup fresh) {
        ReasonedChoices decided = fresh.decided();
        Platform other = carried.choices().platform();
        if (other != null) {
            // The other platform's defaults must not take the place of today's.
            Setup bare = Setup.of(fresh.program(), ReasonedChoices.of(Choices.NONE.withPlatform(other), ""));
            decided = decided.overKeepingQuirks(
                    differing(ReasonedChoices.of(fresh.machine(), "the default for " + fresh.platform()), bare));
        }
        return Setup.of(fresh.program(), carried.overKeepingQuirks(decided));
    }

    private static ReasonedChoices differing(ReasonedChoices machine, Setup other) {
        return machine.only(machine.choices().differingFrom(other.machine()));
    }

    /** A saved speed leaves the pace open, or making a game faster would also take away its display-wait. */
    private boolean isPaceOpen(Choices published) {
        return usersChoices().platform() == null && flags.choices().speed() == null && published.speed() == null;
    }

    private static Setup withDetection(Program program, ReasonedChoices chosen) {
        ReasonedChoices given = chosen.over(StartEvidence.of(program, chosen.choices()));
        return Setup.of(
                program,
                given.choices().platform() == null ? given.over(Detector.detect(program, given.choices())) : given);
    }
}

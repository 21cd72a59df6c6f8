package chip8.cli.flags;

import chip8.cli.output.Terminal;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.QuirkValue;
import chip8.core.Speed;
import chip8.core.spec.Font;
import chip8.core.spec.Timing;
import chip8.io.UnusableException;
import chip8.play.Boot;
import chip8.play.EngineChoice;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.SettingNames;
import chip8.rom.database.Database;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import chip8.session.game.LoadFlags;
import chip8.session.game.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which machine runs a program. */
public final class MachineFlags {
    @Option(
            names = "--platform",
            paramLabel = "NAME",
            description = "One of ${COMPLETION-CANDIDATES}. Default: detected.")
    private @Nullable Platform platform;

    @Option(
            names = "--quirk",
            paramLabel = "NAME=VALUE",
            split = ",",
            description = "shift-vx, jump-vx, vf-reset, wrap or cyclic-stack (on, off); index (x+1, x, unchanged); "
                    + "display-wait (on, off, lores).")
    private List<QuirkValue> quirks = new ArrayList<>();

    @Option(
            names = {"--hz", "--clock"},
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Instructions a second.")
    private @Nullable Integer hz;

    @Option(
            names = "--ipf",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Instructions a frame.")
    private @Nullable Integer ipf;

    @Option(
            names = "--timing",
            paramLabel = "NAME",
            description =
                    "vip: each instruction takes as long as on a COSMAC VIP. instructions: all count the same, as with --hz and --ipf.")
    private @Nullable Timing timing;

    @Option(
            names = "--font",
            paramLabel = "NAME",
            description = "The small digits: vip, dream6800, eti660, or octo, which stands in for any other name.")
    private @Nullable String font;

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Converters.Seed.class,
            description = "Random seed. Default: 1 when headless, else fresh each run.")
    private @Nullable Integer seed;

    @Option(
            names = "--start",
            paramLabel = "ADDRESS",
            converter = Converters.Address.class,
            description = "Load and start address, such as 0x600 for the ETI-660.")
    private @Nullable Integer start;

    @Option(names = "--poke", paramLabel = "ADDRESS=BYTE", split = ",", description = "Bytes to write after loading.")
    private List<Converters.Poke> pokes = new ArrayList<>();

    @Option(
            names = "--database",
            paramLabel = "DIR",
            description = "Use this copy of the ROM database: the folder with programs.json.")
    private @Nullable Path database;

    @Option(names = "--no-database", description = "Use no ROM database.")
    private boolean noDatabase;

    @Option(
            names = "--options",
            paramLabel = "FILE",
            description = "The game's options. Default: NAME.options.json beside it, if that is there.")
    private @Nullable Path options;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "auto (the default), interpreter or recompiler. It never changes a result.")
    private EngineChoice engine = EngineChoice.AUTO;

    @Option(
            names = "--firmware",
            paramLabel = "FILE",
            description = "Your image of the VIP's interpreter or of CHIPOS, for machine code that calls into it.")
    private @Nullable Path firmware;

    @Mixin
    public final DefineFlags defines = new DefineFlags();

    public Program load(Path file) {
        return ProgramFiles.load(file, defines.preprocessor(), options);
    }

    public LoadFlags loading() {
        return new LoadFlags(defines.names(), options);
    }

    /** The program, and the files that these flags have a run read. */
    public List<Path> inputs(@Nullable Path program) {

        return Stream.of(
                        Stream.ofNullable(program),
                        Stream.ofNullable(options),
                        Stream.ofNullable(firmware),
                        Stream.ofNullable(database).map(Database::locate))
                .flatMap(files -> files)
                .toList();
    }

    /** The database that the flags name, or null if they leave it to the installed one. */
    public @Nullable Database namedDatabase() {
        if (noDatabase && database != null) {
            throw new UnusableException("--database and --no-database contradict each other; give only one of them");
        }
        return noDatabase ? Database.NONE : database == null ? null : Database.read(database);
    }

    public Database database(Terminal terminal) {
        Database named = namedDatabase();
        return named != null ? named : terminal.orWarn(terminal.home::readDatabase, Database.NONE);
    }

    public ReasonedChoices reasonedChoices() {
        if (hz != null && ipf != null) {
            throw new UnusableException("--hz and --ipf both set the speed; give only one of them");
        }
        if (timing == Timing.VIP && platform != null && !platform.has(Timing.VIP)) {
            throw new UnusableException(
                    "--timing vip is for the platform vip, not " + platform + "; leave out --timing or --platform");
        }
        Choices choices = Choices.NONE
                .withPlatform(timing == Timing.VIP ? Platforms.with(Timing.VIP) : platform)
                .withFont(SettingNames.fontOrOcto(font))
                .withStart(start)
                .withSpeed(hz != null ? Speed.perSecond(hz) : ipf != null ? Speed.perFrame(ipf) : null)
                .withQuirks(quirks);
        ReasonedChoices flags = ReasonedChoices.of(choices.over(Choices.NONE.withTiming(timing)), "a flag");
        if (font != null && SettingNames.font(font).isEmpty()) {
            return ReasonedChoices.of(Choices.NONE.withFont(Font.OCTO), "a flag names a font that chip8 lacks")
                    .over(flags);
        }
        return flags;
    }

    public boolean changeAProgram() {
        return !loading().equals(LoadFlags.NONE) || !reasonedChoices().choices().equals(Choices.NONE);
    }

    /** Without saved choices, as a run without a window has it. */
    public SettingSources sources(Path file, Terminal terminal) {
        return sources(load(file), database(terminal));
    }

    public SettingSources sources(Program program, Database known) {
        return SettingSources.of(program).withFlags(reasonedChoices()).withDatabase(known);
    }

    public SettingSources sourcesWithSavedChoices(Path file, Program program, Database known, Terminal terminal) {
        return sources(program, known)
                .withSaved(terminal.orWarn(Location.of(file).savesIn(terminal.home, program)::choices, Choices.NONE));
    }

    public Boot boot(boolean headless) {
        Map<Integer, Integer> bytes = new HashMap<>();
        pokes.forEach(poke -> bytes.put(poke.address(), poke.value()));
        return new Boot(seed == null && headless ? Boot.REPEATABLE.seed() : seed, bytes, engine, firmware);
    }
}

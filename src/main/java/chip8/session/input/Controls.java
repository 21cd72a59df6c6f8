package chip8.session.input;

import chip8.core.Platform;
import chip8.core.Quirks;
import chip8.rom.Setup;
import chip8.rom.controls.FoundControls;
import chip8.rom.controls.GameControls;
import chip8.session.app.Background;
import chip8.session.game.CurrentGame;
import chip8.session.game.LoadedGame;
import chip8.session.game.Location;
import chip8.store.Settings;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the open game's controls in the background, and tells the player what they are. */
public final class Controls {
    /** All that the experiments depend on. The speed is not part of it. */
    private record Subject(Location location, String sha1, Platform platform, Quirks quirks, int start, int rotation) {
        static Subject of(LoadedGame game) {
            Setup setup = game.setup();
            return new Subject(
                    game.location(),
                    setup.program().sha1(),
                    setup.platform(),
                    setup.quirks(),
                    setup.start(),
                    setup.rotation());
        }
    }

    private record Finding(Location location, FoundControls controls) {}

    private final CurrentGame current;
    private final Settings settings;
    private final Function<Setup, FoundControls> experiments;
    private final Background laboratory = new Background("controls");
    private volatile @Nullable Subject wanted;
    private volatile @Nullable Finding latest;

    public Controls(CurrentGame current, Settings settings, Function<Setup, FoundControls> experiments) {
        this.current = current;
        this.settings = settings;
        this.experiments = experiments;
    }

    public KeyMap keyMap(LoadedGame game) {
        return new KeyMap(settings, game.settings(), found(game).orElse(FoundControls.NONE));
    }

    /** What {@link #keyMap} has of the game, for those who ask in every frame and need no keys. */
    public GameControls gameControls(LoadedGame game) {
        return GameControls.of(game.setup(), found(game).orElse(FoundControls.NONE));
    }

    /** Empty until the game's first experiments end. After a reload, the old answer holds until there is a new one. */
    public Optional<FoundControls> found(LoadedGame game) {
        return Optional.ofNullable(latest)
                .filter(finding -> finding.location().equals(game.location()))
                .map(Finding::controls);
    }

    /**
     * The game's controls in one line. Empty until they are known.
     *
     * @param labels what is printed on each control
     */
    public Optional<String> hint(LoadedGame game, UnaryOperator<String> labels) {
        return found(game).flatMap(known -> ControlHint.of(keyMap(game), labels));
    }

    /** Starts the experiments if the game has changed. */
    public void find() {
        LoadedGame game = current.get();
        if (game == null) {
            wanted = null;
            return;
        }
        Subject subject = Subject.of(game);
        if (!subject.equals(wanted)) {
            wanted = subject;
            laboratory.run(() -> experimentOn(subject, game.setup()));
        }
    }

    private void experimentOn(Subject subject, Setup setup) {
        // The user may have moved on while this waited for its turn.
        if (subject.equals(wanted)) {
            latest = new Finding(subject.location(), experiments.apply(setup));
        }
    }

    public void awaitExperiments() {
        laboratory.drain();
    }
}

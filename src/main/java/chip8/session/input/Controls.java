package chip8.session.input;

import chip8.core.Platform;
import chip8.core.Quirks;
import chip8.rom.Setup;
import chip8.rom.controls.FoundControls;
import chip8.session.app.Background;
import chip8.session.app.Notices;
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
    private final Notices notices;
    private final Function<Setup, FoundControls> experiments;
    private final Background laboratory = new Background("controls");
    private volatile @Nullable Subject wanted;
    private volatile @Nullable Finding latest;
    private boolean hintIsDue;

    public Controls(
            CurrentGame current, Settings settings, Notices notices, Function<Setup, FoundControls> experiments) {
        this.current = current;
        this.settings = settings;
        this.notices = notices;
        this.experiments = experiments;
    }

    public KeyMap keyMap(LoadedGame game) {
        return new KeyMap(settings, game.setup(), found(game).orElse(FoundControls.NONE));
    }

    /** Empty until the game's first experiments end. After a reload, the old answer holds until there is a new one. */
    public Optional<FoundControls> found(LoadedGame game) {
        return Optional.ofNullable(latest)
                .filter(finding -> finding.location().equals(game.location()))
                .map(Finding::controls);
    }

    /**
     * Starts the experiments if the game has changed, and shows the hint once for each game that is opened.
     *
     * @param labels what is printed on each control
     */
    public void findAndHint(UnaryOperator<String> labels) {
        LoadedGame game = current.get();
        Subject before = wanted;
        if (game == null) {
            wanted = null;
            notices.dismiss(Notices.Kind.HINT);
            return;
        }
        if (before == null || !before.location().equals(game.location())) {
            notices.dismiss(Notices.Kind.HINT);
            hintIsDue = true;
        }
        Subject subject = Subject.of(game);
        if (!subject.equals(before)) {
            wanted = subject;
            laboratory.run(() -> experimentOn(subject, game.setup()));
        }
        if (hintIsDue && found(game).isPresent()) {
            hintIsDue = false;
            ControlHint.of(keyMap(game), labels).ifPresent(notices::hint);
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

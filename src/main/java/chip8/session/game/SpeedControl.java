package chip8.session.game;

import static java.util.Objects.requireNonNull;

import chip8.analysis.Trial;
import chip8.core.Cpu;
import chip8.core.Quirk;
import chip8.core.QuirkValue;
import chip8.core.Screen;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.spec.Timing;
import chip8.rom.Setup;
import chip8.session.app.Notices;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the open game faster or slower by a step, and says why if the player will not feel it. */
public final class SpeedControl {
    /** Instructions a frame. */
    private static final List<Integer> STEPS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 70, 100);

    /** These follow, and then come again and again, ten times as large each time. */
    private static final List<Integer> LARGE_STEPS = List.of(150, 200, 300, 500, 700, 1000);

    private static final Trial.Limit LIMIT = new Trial.Limit(240, 500_000);
    private static final double FELT_SHARE = 0.1;

    private record Film(List<Screen> pictures) implements Trial.Watcher {
        @Override
        public void afterFrame(Trial trial) {
            pictures.add(trial.machine().screen());
        }

        /** A very fast run is cut short, so only the frames that both have count. */
        boolean looksLike(Film other) {
            int frames = Math.min(pictures.size(), other.pictures.size());
            return pictures.subList(0, frames).equals(other.pictures.subList(0, frames));
        }

        /** Under display-wait a frame draws one sprite at most, so the frames that change the picture measure the pace. */
        boolean drawsAsOftenAs(Film other) {
            return Math.abs(other.changes() - changes()) < FELT_SHARE * changes();
        }

        long changes() {
            return IntStream.range(1, pictures.size())
                    .filter(frame -> !pictures.get(frame).equals(pictures.get(frame - 1)))
                    .count();
        }
    }

    private final CurrentGame current;
    private final GameReloader reloader;
    private final Notices notices;

    public SpeedControl(CurrentGame current, GameReloader reloader, Notices notices) {
        this.current = current;
        this.reloader = reloader;
        this.notices = notices;
    }

    public void faster(LoadedGame game) {
        int now = perFrame(game.setup());
        change(game, steps().filter(step -> step > now).min().orElse(now));
    }

    public void slower(LoadedGame game) {
        int now = perFrame(game.setup());
        change(game, steps().filter(step -> step < now).max().orElse(now));
    }

    /** A speed that is given by the second is rounded down. The VIP's timing counts as the platform's usual speed. */
    public static int perFrame(Setup setup) {
        Speed speed = setup.timing() == Timing.VIP ? setup.platform().speed() : setup.speed();
        return speed.eachFrame()
                ? speed.instructions()
                : Math.max(1, speed.instructions() / setup.platform().framesPerSecond());
    }

    private static IntStream steps() {
        IntStream large = IntStream.iterate(1, scale -> scale <= Speed.MAX / 1000, scale -> scale * 10)
                .flatMap(scale -> LARGE_STEPS.stream().mapToInt(step -> step * scale));
        return IntStream.concat(STEPS.stream().mapToInt(Integer::intValue), large);
    }

    private void change(LoadedGame game, int perFrame) {
        Speed speed = Speed.perFrame(perFrame);
        Cpu cpu = game.timeline().cpu();
        String news = "Speed: " + (perFrame == 1 ? "1 instruction a frame" : speed);
        if (cpu.timing() == Timing.VIP) {
            news += " in place of the VIP's timing";
        } else if (speed.equals(cpu.speed())) {
            notices.tell(news + ", which is the limit");
            return;
        }
        Film before = film(cpu, game.now());
        Cpu changed = cpu.with(speed).with(Timing.INSTRUCTIONS);
        Film after = film(changed, game.now());
        // Detection chooses display-wait to go with its own speed, so the user's speed must not make it choose again.
        QuirkValue displayWait = cpu.quirks().valueOf(Quirk.DISPLAY_WAIT);
        reloader.choose(game, saved -> saved.withSpeed(speed));
        if (open().setup().quirks().valueOf(Quirk.DISPLAY_WAIT) != displayWait) {
            reloader.choose(open(), saved -> saved.withQuirk(displayWait));
        }
        Cpu withoutWait = changed.with(cpu.quirks().with(QuirkValue.DISPLAY_WAIT_OFF));
        if (before.drawsAsOftenAs(after) && !after.looksLike(film(withoutWait, game.now()))) {
            notices.offer(
                    news + ", but display-wait holds this game to one sprite a frame",
                    new Notices.Remedy("Turn it off", this::stopWaiting));
        } else if (before.changes() > 0 && before.looksLike(after)) {
            notices.tell(news + ", but here the game keeps its own time. Hold Tab to fast-forward");
        } else {
            notices.tell(news);
        }
    }

    private void stopWaiting() {
        LoadedGame game = current.get();
        if (game != null) {
            reloader.choose(game, saved -> saved.withQuirk(QuirkValue.DISPLAY_WAIT_OFF));
        }
    }

    private LoadedGame open() {
        return requireNonNull(current.get());
    }

    private static Film film(Cpu cpu, State first) {
        Film film = new Film(new ArrayList<>());
        Trial.run(cpu, first, LIMIT, Trial.Keys.NONE, film);
        return film;
    }
}

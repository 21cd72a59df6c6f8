package chip8.rom.controls;

import chip8.core.State;
import chip8.core.Status;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Plays a game. Wherever it asks for a key, the state is forked, and each key is tried against none. */
final class Experiments {
    private static final int MAX_EXPERIMENTS = 60;
    private static final int MAX_TICKS = 4_000_000;
    private static final int MAX_WAIT_FRAMES = 900;
    private static final int HELD_FRAMES = 6;
    private static final int FREE_FRAMES = 10;
    private static final int MAX_PATIENCE = 4;
    private static final int SPRITES_REMEMBERED = 300;
    private static final int MAX_LIVES = 4;

    /** After so many experiments with no new code, the game is probably lost, or stuck in a corner. */
    private static final int MAX_DULL = 10;

    private final Laboratory laboratory;
    private final int rotation;
    private final Evidence evidence = new Evidence();
    private final BitSet codeSeen = new BitSet();
    private final Random random = new Random(1);
    private final List<Sprite> past = new ArrayList<>();
    private State now;
    private int done;

    private Experiments(Setup setup) {
        laboratory = new Laboratory(setup);
        rotation = setup.rotation();
        now = laboratory.powerOn();
    }

    static Evidence on(Setup setup) {
        Experiments experiments = new Experiments(setup);
        experiments.play();
        return experiments.evidence;
    }

    private void play() {
        for (int life = 0; life < MAX_LIVES && (life == 0 || done > 0); life++) {
            now = laboratory.powerOn();
            past.clear();
            int dull = 0;
            while (dull < MAX_DULL
                    && done < MAX_EXPERIMENTS
                    && laboratory.ticksSpent() < MAX_TICKS
                    && reachNextQuestion()) {
                int known = codeSeen.cardinality();
                experiment(done++);
                dull = codeSeen.cardinality() > known ? 0 : dull + 1;
            }
        }
    }

    /** Says whether the game asks for a key again. */
    private boolean reachNextQuestion() {
        Fork wait = laboratory.untilItAsks(now, MAX_WAIT_FRAMES);
        follow(wait);
        return !now.status().isFinal() && (wait.polled() != 0 || now.status() instanceof Status.Waiting);
    }

    private void experiment(int number) {
        boolean awaitsAnyKey = now.status() instanceof Status.Waiting;
        int patience = 1;
        // A slow game may take many frames to look at the keys again.
        while (!awaitsAnyKey
                && patience < MAX_PATIENCE
                && laboratory.hold(now, 0, patience * HELD_FRAMES, 0).polled() == 0) {
            patience *= 2;
        }
        Fork idle = laboratory.hold(now, 0, patience * HELD_FRAMES, patience * FREE_FRAMES);
        evidence.notePolled(idle.polled());
        List<Fork> forks = new ArrayList<>();
        for (int key = 0; key < Evidence.KEYS; key++) {
            boolean mayMatter = idle.last().status() instanceof Status.Waiting || (idle.polled() >> key & 1) != 0;
            forks.add(
                    mayMatter ? laboratory.hold(now, 1 << key, patience * HELD_FRAMES, patience * FREE_FRAMES) : idle);
        }
        Fork usual = commonest(forks);
        for (int key = 0; key < Evidence.KEYS; key++) {
            Fork fork = forks.get(key);
            if (!fork.code().equals(usual.code())) {
                evidence.noteEffect(key);
                Motion motion = Motion.of(past, usual.sprites(), fork.sprites());
                if (motion != null) {
                    evidence.noteMove(key, motion.direction().turned(rotation), number, motion.from());
                }
            }
        }
        follow(mostPromising(forks, usual));
    }

    /** The fork that stands for a key which the game ignores. */
    private static Fork commonest(List<Fork> forks) {
        return Collections.max(
                forks,
                Comparator.comparingLong(fork -> forks.stream()
                        .filter(other -> other.code().equals(fork.code()))
                        .count()));
    }

    /** New code leads through titles and menus into the game. Where there is none, any key that does something will do. */
    private Fork mostPromising(List<Fork> forks, Fork usual) {
        List<Fork> shuffled = new ArrayList<>(forks);
        Collections.shuffle(shuffled, random);
        return Collections.max(
                shuffled,
                Comparator.comparing((Fork fork) -> !fork.last().status().isFinal())
                        .thenComparingInt(this::newCode)
                        .thenComparing(fork -> !fork.code().equals(usual.code())));
    }

    private int newCode(Fork fork) {
        BitSet fresh = new BitSet();
        fresh.or(fork.code());
        fresh.andNot(codeSeen);
        return fresh.cardinality();
    }

    private void follow(Fork fork) {
        now = fork.last();
        codeSeen.or(fork.code());
        past.addAll(fork.sprites());
        past.subList(0, Math.max(0, past.size() - SPRITES_REMEMBERED)).clear();
    }
}

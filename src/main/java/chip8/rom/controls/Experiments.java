package chip8.rom.controls;

import chip8.analysis.Trial;
import chip8.core.Cpu;
import chip8.core.State;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Plays a game. Wherever it asks for a key, each key is tried, and play goes on with the most promising one. */
final class Experiments {
    private static final int MAX_EXPERIMENTS = 60;
    private static final int MAX_TICKS = 4_000_000;
    private static final int MAX_WAIT_FRAMES = 900;
    private static final int SPRITES_REMEMBERED = 300;
    private static final int SPRITES_OF_A_KEY = 32;
    private static final int FRAMES_TO_END = 200;
    private static final int MAX_LIVES = 4;

    /** Large, as the first random numbers of neighbouring seeds are the same. */
    private static final int SEED_STEP = 1000;

    /** After so many experiments with no new code, the game is probably lost, or stuck in a corner. */
    private static final int MAX_DULL = 10;

    /** A key that runs the first so many instructions of a program again has restarted it. */
    private static final int OPENING = 6;

    private final Laboratory laboratory;
    private final Setup setup;
    private final int rotation;
    private final List<Observation> observations = new ArrayList<>();
    private final BitSet codeSeen = new BitSet();
    private final Random random = new Random(1);
    private final List<Sprite> past = new ArrayList<>();
    private final List<Integer> opening;
    private State now;

    private Experiments(Setup setup) {
        this.setup = setup;
        State powerOn = Laboratory.powerOn(setup, 1);
        laboratory = new Laboratory(setup, powerOn, MAX_TICKS);
        rotation = setup.rotation();
        now = powerOn;
        opening = laboratory.play(powerOn, 1, Trial.Keys.NONE).path().stream()
                .limit(OPENING)
                .toList();
    }

    static Evidence on(Setup setup) {
        Experiments experiments = new Experiments(setup);
        experiments.play();
        return new Evidence(experiments.observations);
    }

    private void play() {
        for (int life = 0; life < MAX_LIVES && (life == 0 || !observations.isEmpty()); life++) {
            now = Laboratory.powerOn(setup, 1 + life * SEED_STEP);
            past.clear();
            int dull = 0;
            while (dull < MAX_DULL && observations.size() < MAX_EXPERIMENTS && reachNextQuestion()) {
                int known = codeSeen.cardinality();
                Question question = new Question(laboratory, now);
                Observation seen = observe(question);
                if (laboratory.isExhausted()) {
                    return;
                }
                observations.add(seen);
                follow(mostPromising(question));
                dull = codeSeen.cardinality() > known ? 0 : dull + 1;
            }
        }
    }

    /** Says whether the game asks for a key again. */
    private boolean reachNextQuestion() {
        Fork wait = laboratory.untilItAsks(now, MAX_WAIT_FRAMES);
        follow(wait);
        return !wait.ended() && (!wait.polled().isEmpty() || wait.awaitsKey());
    }

    private Observation observe(Question question) {
        Map<Integer, Observation.Answer> answers = new TreeMap<>();
        KeySet distinct = question.distinct();
        boolean goesOn = !isDoomed(question.usual());
        question.taken()
                .forEach(key -> answers.put(key, answerOf(question, key, goesOn, distinct.size() >= Places.MANY)));
        return new Observation(
                question.idle().polled(),
                question.special(),
                question.taken(),
                question.visible(),
                distinct,
                question.echoesDigits(),
                answers);
    }

    private Observation.Answer answerOf(Question question, int key, boolean goesOn, boolean hasManyResults) {
        Fork fork = question.fork(key);
        Fork usual = question.usual();
        List<Integer> ownCode = fork.codeNotIn(usual.code());
        Sprite mark = question.mark(key);
        Motion motion = question.special().has(key) ? Motion.of(past, usual.sprites(), fork.sprites()) : null;
        return new Observation.Answer(
                motion == null ? null : new Motion(motion.direction().turned(rotation), motion.from()),
                mark == null ? null : mark.spot(),
                hasManyResults
                        ? Spot.ofChange(fork.last().screen(), usual.last().screen())
                        : null,
                fork.spritesNotIn(usual).stream().limit(SPRITES_OF_A_KEY).toList(),
                ownCode.isEmpty() ? -1 : ownCode.get(0),
                firstWritten(ownCode, fork.last()),
                question.special().has(key) ? upheaval(fork, usual, goesOn) : Observation.Upheaval.NONE);
    }

    private int firstWritten(List<Integer> code, State state) {
        Cpu cpu = laboratory.cpu();
        return code.stream()
                .map(address -> cpu.decode(state.memory().word(address)).registersWritten(cpu.quirks()))
                .filter(registers -> registers != 0)
                .findFirst()
                .orElse(0);
    }

    /** @param goesOn whether the game would go on without the key */
    private Observation.Upheaval upheaval(Fork fork, Fork usual, boolean goesOn) {
        if (goesOn && isDoomed(fork)) {
            return Observation.Upheaval.END;
        } else if (restarts(fork, usual)) {
            return Observation.Upheaval.RESTART;
        }
        return fork.cleared() && !usual.cleared() ? Observation.Upheaval.NEW_SCREEN : Observation.Upheaval.NONE;
    }

    /** A key that quits may first show a score, or play a tune. */
    private boolean isDoomed(Fork fork) {
        return fork.ended()
                || laboratory.untilItAsks(fork.last(), FRAMES_TO_END).ended();
    }

    private boolean restarts(Fork fork, Fork usual) {
        return 2
                        * opening.stream()
                                .filter(address -> fork.code().get(address)
                                        && !usual.code().get(address))
                                .count()
                > OPENING;
    }

    /** New code leads through titles and menus into the game. Where there is none, any key that does something will do. */
    private Fork mostPromising(Question question) {
        List<Integer> keys = new ArrayList<>(KeySet.ALL.stream().toList());
        Collections.shuffle(keys, random);
        KeySet taken = question.taken();
        KeySet special = question.special();
        return question.fork(Collections.max(
                keys,
                Comparator.comparing((Integer key) -> !question.fork(key).ended())
                        .thenComparingInt(
                                key -> question.fork(key).codeNotIn(codeSeen).size())
                        .thenComparing(key -> !restarts(question.fork(key), question.usual()))
                        .thenComparing(special::has)
                        .thenComparing(taken::has)));
    }

    private void follow(Fork fork) {
        now = fork.last();
        codeSeen.or(fork.code());
        past.addAll(fork.sprites());
        past.subList(0, Math.max(0, past.size() - SPRITES_REMEMBERED)).clear();
    }
}

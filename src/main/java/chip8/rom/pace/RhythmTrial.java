package chip8.rom.pace;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Op;
import chip8.core.QuirkValue;
import chip8.core.Status;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Plays a program for a moment with changing keys, skipping the time that it spends waiting, and notes its rhythm. */
final class RhythmTrial {
    private static final int INSTRUCTIONS = 60_000;
    private static final int SPRITES = 4000;
    private static final int LONGEST_FRAME = 1000;
    private static final int INSTRUCTIONS_A_PRESS = 300;

    /** Keys change sooner while a program does nothing but wait for one. */
    private static final int IDLE_HASTE = 50;

    /** A program that reads the timer again within so many instructions is waiting for it. */
    private static final int LONGEST_SPIN = 8;

    /** In frames. A longer wait is a pause, such as the one before a serve. */
    private static final int LONGEST_BEAT = 15;

    /** More instructions than this between two waits are not one frame's work. */
    private static final int MOST_WORK = 8000;

    private final Draft draft;
    private final List<Integer> beats = new ArrayList<>();
    private int keyReadAt;
    private int keyReadPc;
    private int now;
    private int sprites;
    private int keyReads;
    private int spritesInBeats;
    private int frameStart;
    private int timerSetTo;
    private int timerReadAt = -LONGEST_SPIN;
    private int beatStart;
    private int spritesBeforeBeat;
    private int idleKeyReads;
    private int timerSetAt;
    private int sleeps;
    private int thinSprites;

    private RhythmTrial(Setup setup) {
        Cpu cpu = new Cpu(setup.platform(), setup.quirks().with(QuirkValue.DISPLAY_WAIT_OFF), setup.speed());
        draft = new Draft(cpu, cpu.boot(setup.program().rom(), setup.start(), 1));
    }

    static Rhythm run(Setup setup) {
        return new RhythmTrial(setup).play();
    }

    private Rhythm play() {
        for (; now < INSTRUCTIONS && sprites < SPRITES && draft.status instanceof Status.Running; now++) {
            int word = draft.fetch();
            Op op = draft.decode(word);
            if (op == Op.JUMP && (word & 0xFFF) == draft.pc) {
                break;
            }
            draft.keys = keys();
            draft.execute(word);
            note(op, word);
            if (now - frameStart >= LONGEST_FRAME) {
                endFrame();
            }
        }
        return new Rhythm(sprites, thinSprites, keyReads > 0, beats.size(), sleeps, spritesInBeats, busyBeat());
    }

    /** Each key in turn, with a rest after it. */
    private int keys() {
        int turn = (now + idleKeyReads * IDLE_HASTE) / INSTRUCTIONS_A_PRESS;
        return turn % 2 == 0 ? 0 : 1 << key(turn / 2);
    }

    private static int key(int turn) {
        return (5 + turn * 7) % 16;
    }

    private void note(Op op, int word) {
        if (op == Op.DRAW) {
            sprites++;
            thinSprites += (word & 0xF) == 1 ? 1 : 0;
        } else if (op == Op.SET_DELAY) {
            timerSetTo = draft.delayTimer;
            timerSetAt = now;
            timerReadAt = -LONGEST_SPIN;
        } else if (op == Op.READ_DELAY) {
            readTimer();
        } else if (op == Op.SKIP_IF_KEY || op == Op.SKIP_UNLESS_KEY) {
            readKey();
        } else if (draft.status instanceof Status.Waiting waiting) {
            draft.v[waiting.register()] = key(keyReads++);
            draft.status = new Status.Running();
        }
    }

    private void readKey() {
        keyReads++;
        if (draft.pc == keyReadPc && now - keyReadAt <= LONGEST_SPIN) {
            idleKeyReads++;
        }
        keyReadPc = draft.pc;
        keyReadAt = now;
    }

    private void readTimer() {
        if (now - timerReadAt <= LONGEST_SPIN && draft.delayTimer > 0) {
            endBeat();
            endFrame();
        }
        timerReadAt = now;
    }

    private void endBeat() {
        int work = now - beatStart;
        int drawn = sprites - spritesBeforeBeat;
        if (drawn > 0 && timerSetTo <= LONGEST_BEAT && work <= MOST_WORK) {
            beats.add(work / Math.max(1, timerSetTo));
            spritesInBeats += drawn;
            sleeps += now - timerSetAt <= LONGEST_SPIN ? 1 : 0;
        }
        beatStart = now;
        spritesBeforeBeat = sprites;
    }

    private void endFrame() {
        draft.delayTimer = Math.max(0, draft.delayTimer - 1);
        frameStart = now;
    }

    /** The work that nine beats in ten stay within. */
    private int busyBeat() {
        Collections.sort(beats);
        return beats.isEmpty() ? 0 : beats.get(beats.size() * 9 / 10);
    }
}

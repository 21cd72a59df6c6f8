package chip8.core;

import chip8.core.spec.Cost;
import chip8.core.spec.SpriteCost;

/**
 * The machine cycles of a COSMAC VIP, which instructions and machine code share. The draft's cycles are those spent of
 * this frame, and any beyond its end are a debt.
 *
 * <p>What comes before an instruction acts (its fetch, and the wait of a DXYN) is paid as soon as PC reaches it. So a
 * state is never inside an instruction: the one at PC acts in the first frame that is out of debt.
 */
@Internal
public final class VipBudget implements Budget {
    /** What the display's interrupt leaves of a frame. */
    public static final int FRAME = 1836;

    private static final int FIRST_FRAME = 1514;
    private static final int DELAY_COUNTDOWN = 8;
    private static final int SOUND_COUNTDOWN = 4;

    private final Draft draft;

    VipBudget(Draft draft) {
        this.draft = draft;
    }

    @Override
    public void open() {
        draft.budget = 0;
        if (draft.frame == 0) {
            draft.cycles = FRAME - FIRST_FRAME;
            resume();
        }
    }

    @Override
    public boolean hasRoom() {
        return draft.cycles < frameLength(draft);
    }

    @Override
    public int spend(Engine engine, int count) {
        int cost = act(draft, engine);
        draft.cycles += cost;
        if (draft.status instanceof Status.Running) {
            resume();
        }
        return 1;
    }

    @Override
    public void resume() {
        draft.cycles += leadIn(draft);
        if (draft.decode(draft.fetch()) == Op.DRAW) {
            dropRestOfFrame();
        }
    }

    @Override
    public void close() {
        draft.cycles = Math.max(0, draft.cycles - frameLength(draft)) + countdown(0);
    }

    /** Spends all of the frame in which the debt ends. Nothing runs until then, so the timers' course is known. */
    private void dropRestOfFrame() {
        int length = frameLength(draft);
        int end = length;
        for (int frames = 0; end < draft.cycles; frames++) {
            end += length - countdown(frames);
        }
        draft.cycles = end;
    }

    /** What the interrupt takes for the timers, so many frames after this one ends. */
    private int countdown(int frames) {
        return (draft.delayTimer > frames ? DELAY_COUNTDOWN : 0) + (draft.soundTimer > frames ? SOUND_COUNTDOWN : 0);
    }

    /** A frame is longer while machine code has the display turned off. */
    public static int frameLength(Draft draft) {
        Host host = draft.cpu.host();
        return host == null || draft.host.length == 0 ? FRAME : host.cyclesPerFrame(draft);
    }

    /** The cycles of work before the instruction at PC acts. */
    public static int leadIn(Draft draft) {
        int word = draft.fetch();
        return Cost.ofFetch(word)
                + (draft.decode(word) == Op.DRAW ? SpriteCost.ofShifting(draft.v[Op.x(word)], Op.n(word)) : 0);
    }

    /** Has an engine execute the instruction at PC, and returns the cycles that follow. It pays nothing. */
    public static int act(Draft draft, Engine engine) {
        int word = draft.fetch();
        int next = draft.ram.wrap(draft.pc + 2);
        Cost cost = draft.decode(word).row().cost();
        int cycles = cost.cycles() + extra(draft, word, cost);
        engine.run(draft, 1);
        boolean skipped = cost.per() == Cost.Per.SKIP && draft.pc != next;
        return cycles + (skipped ? cost.extra() : 0);
    }

    /** As far as it is known before the instruction acts. */
    private static int extra(Draft draft, int word, Cost cost) {
        int vx = draft.v[Op.x(word)];
        return switch (cost.per()) {
            case NOTHING, SKIP, ROUTINE -> 0;
            case JUMP_CARRY -> cost.extra() * carry(word, draft.cpu.quirks().jumpVx() ? vx : draft.v[0]);
            case INDEX_CARRY -> cost.extra() * carry(draft.i, vx);
            case DIGIT_SUM -> cost.extra() * (vx / 100 + vx / 10 % 10 + vx % 10);
            case REGISTER -> cost.extra() * (Op.x(word) + 1);
            case SPRITE -> rows(draft, vx, draft.v[Op.y(word)] % draft.canvas.height(), Op.n(word));
        };
    }

    private static int carry(int address, int offset) {
        return ((address & 0xFF) + offset) >> 8;
    }

    private static int rows(Draft draft, int x, int top, int count) {
        int cycles = 0;
        for (int row = 0; row < count && top + row < draft.canvas.height(); row++) {
            cycles += SpriteCost.ofRow(draft.ram.read(draft.i + row), x, top + row, draft.canvas::octet);
        }
        return cycles;
    }
}

package chip8.rom.controls;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Op;
import chip8.core.QuirkValue;
import chip8.core.Quirks;
import chip8.core.Scheduler;
import chip8.core.Speed;
import chip8.core.State;
import chip8.core.Status;
import chip8.core.spec.Span;
import chip8.host.Hosts;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a game from any state with a key held, and notes what it draws and which code runs. Whatever its speed should be, the game
 * gets one pass of its loop in a frame: a frame ends when the game looks at the same key, or at the timer, for the second time.
 */
final class Laboratory implements Engine {
    /** The same for every game and every user, so that the answer is too. */
    private static final Speed SPEED = Speed.perFrame(2000);

    /** A frame of MegaChip's pictures makes a quarter of a megabyte of garbage, so a demo that reads no key is not waited for long. */
    private static final int MAX_LARGE_WAIT_FRAMES = 30;

    private static final int WIDEST_PLAIN_SCREEN = 128;

    private final Draft draft;
    private final Scheduler scheduler;
    private final State first;
    private List<Sprite> sprites = new ArrayList<>();
    private BitSet code = new BitSet();
    private final BitSet lookedAt = new BitSet();
    private long ticksSpent;

    Laboratory(Setup setup) {
        Quirks quirks = setup.quirks().with(QuirkValue.DISPLAY_WAIT_OFF).with(QuirkValue.CYCLIC_STACK_ON);
        Cpu cpu = new Cpu(setup.platform(), quirks, SPEED, Hosts.of(setup.platform(), new byte[0]));
        first = cpu.boot(setup.program().rom(), setup.start(), 1);
        draft = new Draft(cpu, first);
        scheduler = new Scheduler(draft, this);
    }

    State powerOn() {
        return first;
    }

    long ticksSpent() {
        return ticksSpent;
    }

    /** Holds the keys for some frames, and then runs some more with none. */
    Fork hold(State from, int keys, int heldFrames, int freeFrames) {
        begin(from);
        for (int frame = 0; frame < heldFrames + freeFrames; frame++) {
            frame(frame < heldFrames ? keys : 0);
        }
        return end(from);
    }

    /** Runs with no key, to the end of the first frame in which the game asks for one. */
    Fork untilItAsks(State from, int maxFrames) {
        begin(from);
        for (int frame = 0;
                frame < maxFrames && draft.keysPolled == 0 && !(draft.status instanceof Status.Waiting) && !isStuck();
                frame++) {
            frame(0);
            if (frame >= MAX_LARGE_WAIT_FRAMES && draft.canvas.width() > WIDEST_PLAIN_SCREEN) {
                break;
            }
        }
        return end(from);
    }

    private void frame(int keys) {
        lookedAt.clear();
        scheduler.frame(keys);
    }

    private boolean isStuck() {
        return draft.status.isFinal()
                || (draft.decode(draft.fetch()) == Op.JUMP && (draft.fetch() & 0xFFF) == draft.pc);
    }

    private void begin(State from) {
        draft.load(from);
        draft.keysPolled = 0;
        sprites = new ArrayList<>();
        code = new BitSet();
    }

    private Fork end(State from) {
        ticksSpent += draft.ticks - from.clock().ticks();
        return new Fork(sprites, code, draft.keysPolled, draft.freeze());
    }

    @Override
    public int run(Draft machine, int count) {
        int done = 0;
        do {
            int pc = machine.pc;
            int word = machine.fetch();
            Op op = machine.decode(word);
            int x = machine.v[Op.x(word)];
            int y = machine.v[Op.y(word)];
            if (isSecondLook(op, pc, x) || (done > 0 && isStuck())) {
                // What is left of the budget is dropped.
                machine.budget = done;
                break;
            }
            code.set(pc);
            machine.execute(word);
            if (op.row().memoryRead() == Span.SPRITE) {
                sprites.add(new Sprite(pc, machine.i, word & 0x0FF0, x, y, machine.v[0xF] != 0));
            }
            done++;
        } while (done < count && !machine.interrupted);
        return done;
    }

    private boolean isSecondLook(Op op, int pc, int x) {
        if (op != Op.SKIP_IF_KEY && op != Op.SKIP_UNLESS_KEY && op != Op.READ_DELAY) {
            return false;
        }
        int look = pc * Evidence.KEYS + (op == Op.READ_DELAY ? 0 : x % Evidence.KEYS);
        boolean seen = lookedAt.get(look);
        lookedAt.set(look);
        return seen;
    }
}

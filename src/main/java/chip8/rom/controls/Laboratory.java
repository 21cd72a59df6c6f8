package chip8.rom.controls;

import chip8.analysis.Trial;
import chip8.core.Cpu;
import chip8.core.Interpreter;
import chip8.core.MachineView;
import chip8.core.Op;
import chip8.core.QuirkValue;
import chip8.core.Quirks;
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
final class Laboratory implements Trial.CloseWatcher {
    /** The same for every game and every user, so that the answer is too. */
    private static final Speed SPEED = Speed.perFrame(2000);

    /** A frame of MegaChip's pictures makes a quarter of a megabyte of garbage, so a demo that reads no key is not waited for long. */
    private static final int MAX_LARGE_WAIT_FRAMES = 30;

    private static final int WIDEST_PLAIN_SCREEN = 128;

    private final Trial trial;
    private final State first;
    private List<Sprite> sprites = new ArrayList<>();
    private BitSet code = new BitSet();
    private final BitSet lookedAt = new BitSet();
    private long ticksSpent;
    private boolean stopsAtQuestion;
    private int frames;
    private int x;
    private int y;

    Laboratory(Setup setup) {
        Quirks quirks = setup.quirks().with(QuirkValue.DISPLAY_WAIT_OFF).with(QuirkValue.CYCLIC_STACK_ON);
        Cpu cpu = new Cpu(setup.platform(), quirks, SPEED, Hosts.of(setup.platform(), new byte[0]));
        first = cpu.boot(setup.program().rom(), setup.start(), 1);
        trial = new Trial(cpu, first, Interpreter.INSTANCE);
    }

    State powerOn() {
        return first;
    }

    long ticksSpent() {
        return ticksSpent;
    }

    /** Holds the keys for some frames, and then runs some more with none. */
    Fork hold(State from, int keys, int heldFrames, int freeFrames) {
        stopsAtQuestion = false;
        return run(from, heldFrames + freeFrames, frame -> frame < heldFrames ? keys : 0);
    }

    /** Runs with no key, to the end of the first frame in which the game asks for one. */
    Fork untilItAsks(State from, int maxFrames) {
        stopsAtQuestion = true;
        return run(from, from.status() instanceof Status.Waiting ? 0 : maxFrames, Trial.Keys.NONE);
    }

    private Fork run(State from, int maxFrames, Trial.Keys keys) {
        sprites = new ArrayList<>();
        code = new BitSet();
        frames = 0;
        State last =
                trial.run(from, Trial.Limit.ofFrames(maxFrames), keys, this).state();
        ticksSpent += last.clock().ticks() - from.clock().ticks();
        return new Fork(sprites, code, trial.machine().keysPolled(), last);
    }

    @Override
    public void afterFrame(Trial run) {
        lookedAt.clear();
        MachineView machine = run.machine();
        if (stopsAtQuestion
                && (machine.keysPolled() != 0
                        || machine.status() instanceof Status.Waiting
                        || (frames++ >= MAX_LARGE_WAIT_FRAMES
                                && machine.screen().width() > WIDEST_PLAIN_SCREEN))) {
            run.stop();
        }
    }

    @Override
    public void before(Trial run, int word) {
        MachineView machine = run.machine();
        x = machine.v(Op.x(word));
        y = machine.v(Op.y(word));
        if (isSecondLook(machine.decode(word), machine.pc())) {
            run.endFrame();
        }
    }

    @Override
    public void after(Trial run, int address, int word) {
        MachineView machine = run.machine();
        code.set(address);
        if (machine.decode(word).row().memoryRead() == Span.SPRITE) {
            sprites.add(new Sprite(address, machine.i(), word & 0x0FF0, x, y, machine.v(0xF) != 0));
        }
    }

    private boolean isSecondLook(Op op, int pc) {
        if (op != Op.SKIP_IF_KEY && op != Op.SKIP_UNLESS_KEY && op != Op.READ_DELAY) {
            return false;
        }
        int look = pc * Evidence.KEYS + (op == Op.READ_DELAY ? 0 : x % Evidence.KEYS);
        boolean seen = lookedAt.get(look);
        lookedAt.set(look);
        return seen;
    }
}

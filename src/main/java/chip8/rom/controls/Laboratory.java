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
import chip8.core.spec.Keypads;
import chip8.host.Hosts;
import chip8.rom.Setup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a game from any state with a key held, and notes what it draws and which code runs. Whatever its speed should be, the game
 * gets one pass of its loop in a frame: a frame ends when the game looks at the same key, or at the timer, for the second time.
 */
final class Laboratory {
    /** The same for every game and every user, so that the answer is too. */
    private static final Speed SPEED = Speed.perFrame(2000);

    /** A frame of MegaChip's pictures makes a quarter of a megabyte of garbage, so a demo that reads no key is not waited for long. */
    private static final int MAX_LARGE_WAIT_FRAMES = 30;

    /** Of one run. A demo may draw a million. */
    private static final int MAX_SPRITES = 1500;

    private static final int WIDEST_PLAIN_SCREEN = 128;

    private final Cpu cpu;
    private final Trial trial;
    private long ticksLeft;

    Laboratory(Setup setup, State any, long maxTicks) {
        ticksLeft = maxTicks;
        cpu = cpuFor(setup);
        trial = new Trial(cpu, any, Interpreter.INSTANCE);
    }

    static State powerOn(Setup setup, int seed) {
        return cpuFor(setup).boot(setup.program().rom(), setup.start(), seed);
    }

    private static Cpu cpuFor(Setup setup) {
        Quirks quirks = setup.quirks().with(QuirkValue.DISPLAY_WAIT_OFF).with(QuirkValue.CYCLIC_STACK_ON);
        return new Cpu(setup.platform(), quirks, SPEED, Hosts.of(setup.platform(), new byte[0]));
    }

    Cpu cpu() {
        return cpu;
    }

    /** From then on, runs are cut short and show nothing that can be trusted. */
    boolean isExhausted() {
        return ticksLeft <= 0;
    }

    Fork play(State from, int frames, Trial.Keys keys) {
        return run(from, frames, keys, new Notes(false));
    }

    /** Runs with no key, to the end of the first frame in which the game asks for one. */
    Fork untilItAsks(State from, int maxFrames) {
        return run(from, from.status() instanceof Status.Waiting ? 0 : maxFrames, Trial.Keys.NONE, new Notes(true));
    }

    private Fork run(State from, int frames, Trial.Keys keys, Notes notes) {
        State last =
                trial.run(from, new Trial.Limit(frames, ticksLeft), keys, notes).state();
        ticksLeft -= last.clock().ticks() - from.clock().ticks();
        return new Fork(
                notes.sprites,
                notes.code,
                notes.path,
                new KeySet(trial.machine().keysPolled()),
                notes.cleared,
                Trial.hasEnded(cpu.platform(), last),
                last);
    }

    /** Watches one run. */
    private static final class Notes implements Trial.CloseWatcher {
        private final boolean stopsAtQuestion;
        private final List<Sprite> sprites = new ArrayList<>();
        private final BitSet code = new BitSet();
        private final List<Integer> path = new ArrayList<>();
        private final BitSet lookedAt = new BitSet();
        private boolean cleared;
        private int frames;
        private int x;
        private int y;
        private int digit;
        private int digitImage = -1;

        Notes(boolean stopsAtQuestion) {
            this.stopsAtQuestion = stopsAtQuestion;
        }

        @Override
        public void before(Trial trial, int word) {
            MachineView machine = trial.machine();
            x = machine.v(Op.x(word));
            y = machine.v(Op.y(word));
            if (isSecondLook(machine.decode(word), machine.pc())) {
                trial.endFrame();
            }
        }

        @Override
        public void after(Trial trial, int address, int word) {
            MachineView machine = trial.machine();
            if (!code.get(address)) {
                code.set(address);
                path.add(address);
            }
            Op op = machine.decode(word);
            if (op == Op.DRAW && sprites.size() < MAX_SPRITES) {
                sprites.add(new Sprite(
                        address,
                        machine.i(),
                        machine.i() == digitImage ? digit : -1,
                        word & 0x0FF0,
                        x,
                        y,
                        machine.v(0xF) != 0));
            } else if (op == Op.POINT_AT_DIGIT || op == Op.POINT_AT_LARGE_DIGIT || op == Op.BUILD_DIGIT) {
                digit = x & 0xF;
                digitImage = machine.i();
            }
            cleared |= op == Op.CLEAR;
        }

        @Override
        public void afterFrame(Trial trial) {
            lookedAt.clear();
            MachineView machine = trial.machine();
            boolean asks = machine.keysPolled() != 0 || machine.status() instanceof Status.Waiting;
            if (stopsAtQuestion
                    && (asks
                            || (frames++ >= MAX_LARGE_WAIT_FRAMES
                                    && machine.screen().width() > WIDEST_PLAIN_SCREEN))) {
                trial.stop();
            }
        }

        private boolean isSecondLook(Op op, int pc) {
            if (op != Op.SKIP_IF_KEY && op != Op.SKIP_UNLESS_KEY && op != Op.READ_DELAY) {
                return false;
            }
            int look = pc * Keypads.KEYS + (op == Op.READ_DELAY ? 0 : x % Keypads.KEYS);
            boolean seen = lookedAt.get(look);
            lookedAt.set(look);
            return seen;
        }
    }
}

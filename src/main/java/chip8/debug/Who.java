package chip8.debug;

import chip8.analysis.Access;
import chip8.core.Canvas;
import chip8.core.Draft;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Quirk;
import chip8.core.Screen;
import chip8.core.Status;
import chip8.core.color.ColorLayer;
import chip8.core.color.MegaLayer;
import chip8.core.spec.Effect;
import chip8.core.text.Hex;
import chip8.host.computer.Computer;
import chip8.play.History;
import chip8.play.Timeline;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the instruction that last wrote something, by replaying history one stretch at a time, the latest first. */
public final class Who {
    /** The instruction at an address, which ran at a tick; or, for address -1, an edit in the debugger. */
    public record Writer(int address, long tick, long frame, boolean inRoutine) {}

    /**
     * Which instructions can write it, whether one is about to, and its value. A change of value always counts.
     *
     * @param register its number if it is one of V0 to VF, and else -1
     */
    private record Subject(
            Predicate<Instruction> candidates,
            BiPredicate<Draft, Integer> writes,
            Expression.Value value,
            int register) {
        Subject(Predicate<Instruction> candidates, BiPredicate<Draft, Integer> writes, Expression.Value value) {
            this(candidates, writes, value, -1);
        }
    }

    private final Timeline timeline;
    private @Nullable Writer found;

    public Who(Timeline timeline) {
        this.timeline = timeline;
    }

    public Optional<Writer> pixel(int x, int y) {
        Screen screen = timeline.now().screen();
        if (x < 0 || y < 0 || x >= screen.width() || y >= screen.height()) {
            throw new IllegalArgumentException(
                    "pixel " + x + " " + y + " is outside the screen of " + screen.width() + "x" + screen.height());
        }
        Optional<Writer> last = search(
                new Subject(Who::changesScreen, Who::showsPage, machine -> look(machine.canvas, x, y)),
                timeline.tick());
        if (screen.width() != MegaLayer.WIDTH || last.isEmpty() || last.get().address() < 0) {
            return last;
        }
        // What is shown was drawn before, on the hidden page.
        Subject hidden = new Subject(
                Who::changesScreen,
                (machine, word) -> false,
                machine -> machine.canvas.isMegaMode() ? machine.canvas.mega().hiddenRgb(x, y) : -1);
        return search(hidden, last.get().tick()).or(() -> last);
    }

    private static boolean changesScreen(Instruction instruction) {
        return instruction.changes(Effect.SCREEN);
    }

    private static boolean showsPage(Draft machine, int word) {
        Op op = machine.decode(word);
        return machine.canvas.isMegaMode() && (op == Op.SHOW_PAGE || op == Op.SHOW_PAGE_AND_AWAIT_KEY);
    }

    /** A number that changes whenever the pixel or its colour does. */
    private static int look(Canvas canvas, int x, int y) {
        if (x >= canvas.width() || y >= canvas.height()) {
            return 0;
        }
        if (canvas.isMegaMode()) {
            return 1 << 31 | canvas.mega().shownRgb(x, y);
        }
        int pixel = canvas.pixel(x, y);
        ColorLayer colors = canvas.colors();
        // MegaChip keeps its registers in a layer that outside mega mode colours nothing.
        return colors == null || colors instanceof MegaLayer ? pixel : pixel << 24 | colors.rgb(x, y, pixel != 0);
    }

    public Optional<Writer> memory(int address) {
        return search(
                new Subject(
                        Instruction::writesMemory,
                        (machine, word) -> Access.writing(machine, word).surelyTouches(address, machine.ram),
                        machine -> machine.ram.read(address)),
                timeline.tick());
    }

    public Optional<Writer> register(int register) {
        Subject subject = new Subject(
                instruction -> (instruction.registersWritten(timeline.cpu().quirks()) >> register & 1) != 0,
                (machine, word) -> true,
                machine -> machine.v[register],
                register);
        return search(subject, timeline.tick());
    }

    public Optional<Writer> index() {
        return search(
                new Subject(
                        instruction -> instruction.changes(Effect.I),
                        (machine, word) -> !machine.decode(word).row().quirks().contains(Quirk.INDEX),
                        machine -> machine.i),
                timeline.tick());
    }

    private Optional<Writer> search(Subject subject, long before) {
        found = null;
        History history = timeline.history();
        Replay replay = new Replay(timeline.cpu(), timeline.now(), new Witness(subject)).only(subject.candidates());
        for (History.Stretch stretch : history.stretchesBefore(before)) {
            replay.repeat(history, stretch);
            if (history.isEdit(stretch.end())) {
                int unedited = subject.value().in(replay.draft);
                replay.draft.load(history.keptAt(stretch.end()));
                found = subject.value().in(replay.draft) != unedited
                        ? new Writer(-1, stretch.end(), replay.draft.frame, false)
                        : found;
            }
            if (found != null) {
                break;
            }
        }
        return Optional.ofNullable(found);
    }

    /** One line, which starts with the writer's address if there is one. */
    public String describe(Optional<Writer> writer, Vocabulary vocabulary) {
        return writer.map(last -> what(last, vocabulary) + " in frame " + last.frame() + ", "
                        + (timeline.tick() - last.tick()) + " steps back")
                .orElse("nothing has written it since frame "
                        + timeline.history().earliest().clock().frame());
    }

    private final class Witness implements Replay.Observer {
        private final Subject subject;

        Witness(Subject subject) {
            this.subject = subject;
        }

        @Override
        public void execute(Draft machine, int word, long tick) {
            int pc = machine.pc;
            int old = subject.value().in(machine);
            boolean writes = subject.writes().test(machine, word);
            machine.execute(word);
            // FX0A writes its register only when the key arrives.
            boolean postponed =
                    machine.status instanceof Status.Waiting waiting && waiting.register() == subject.register();
            if ((writes && !postponed) || subject.value().in(machine) != old) {
                found = new Writer(pc, tick, machine.frame, false);
            }
        }

        @Override
        public void keyArrived(Draft machine, int register, long tick, long frame) {
            if (register == subject.register()) {
                found = new Writer(machine.ram.wrap(machine.pc - 2), tick, frame, false);
            }
        }

        @Override
        public int runHost(Draft machine, Computer computer, int ticks) {
            int pc = computer.pc(machine);
            int old = subject.value().in(machine);
            computer.run(machine, 1);
            if (subject.value().in(machine) != old) {
                found = new Writer(pc, machine.ticks, machine.frame, true);
            }
            return 1;
        }
    }

    private String what(Writer writer, Vocabulary vocabulary) {
        if (writer.address() < 0) {
            return "it was set in the debugger";
        }
        // The program may have overwritten the instruction since, so it is read from the moment at which it ran.
        History history = timeline.history();
        Replay replay = new Replay(timeline.cpu(), timeline.now(), (machine, word, tick) -> machine.execute(word));
        replay.repeat(history, new History.Stretch(history.keptAt(writer.tick()), writer.tick()));
        if (writer.inRoutine() && timeline.cpu().host() instanceof Computer computer) {
            return Hex.address(writer.address()) + "  "
                    + computer.disassemble(replay.draft, writer.address()).text() + "  (" + computer.cpuName() + ")";
        }
        return vocabulary.describe(replay.draft.freeze().memory(), writer.address());
    }
}

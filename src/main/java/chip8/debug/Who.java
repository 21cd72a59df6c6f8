package chip8.debug;

import chip8.core.Screen;
import chip8.core.State;
import chip8.core.color.MegaLayer;
import chip8.core.text.Hex;
import chip8.host.computer.Computer;
import chip8.host.cpu.Disassembled;
import chip8.play.History;
import chip8.play.Timeline;
import java.util.Optional;

/** Finds the instruction that last wrote something, by replaying history. */
public final class Who {
    /** The instruction at an address, which ran at a tick; or, for address -1, an edit in the debugger. */
    public record Writer(int address, long tick, long frame, boolean inRoutine) {}

    private final Timeline timeline;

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
                new Subject.Pixel(x, y), timeline.tick(), timeline.lastWrites().ofPixel(x, y));
        if (screen.width() != MegaLayer.WIDTH || last.isEmpty() || last.get().address() < 0) {
            return last;
        }
        // What is shown was drawn before, on the hidden page.
        return search(new Subject.HiddenPixel(x, y), last.get().tick(), Long.MAX_VALUE)
                .or(() -> last);
    }

    public Optional<Writer> memory(int address) {
        return search(
                new Subject.Octet(address),
                timeline.tick(),
                timeline.lastWrites().ofByte(address));
    }

    public Optional<Writer> register(int register) {
        return search(
                new Subject.Variable(register, timeline.cpu().quirks()),
                timeline.tick(),
                timeline.lastWrites().ofRegister(register));
    }

    public Optional<Writer> index() {
        return search(
                new Subject.Index(), timeline.tick(), timeline.lastWrites().ofIndex());
    }

    private Optional<Writer> search(Subject subject, long before, long quietFrom) {
        return BackwardSearch.before(before, quietFrom, timeline.history(), () -> new Witness(timeline, subject));
    }

    /** One line, which starts with the writer's address if there is one. */
    public String describe(Optional<Writer> writer, Vocabulary vocabulary) {
        return writer.map(last -> what(last, vocabulary) + " in frame " + last.frame() + ", "
                        + (timeline.tick() - last.tick()) + " steps back")
                .orElse("nothing has written it since frame "
                        + timeline.history().earliest().clock().frame());
    }

    private String what(Writer writer, Vocabulary vocabulary) {
        if (writer.address() < 0) {
            return "it was set in the debugger";
        }
        // The program may have overwritten the instruction since, so it is read from the moment at which it ran.
        History history = timeline.history();
        Replay replay = Replay.unobserved(timeline.cpu(), timeline.now());
        replay.repeat(history, new History.Stretch(history.keptAt(writer.tick()), writer.tick()));
        State then = replay.machine().freeze();
        if (writer.inRoutine() && timeline.cpu().host() instanceof Computer computer) {
            Disassembled line = computer.code(timeline.cpu(), then, writer.address())
                    .findFirst()
                    .orElseThrow();
            return Hex.address(writer.address()) + "  " + line.text() + "  (" + computer.cpuName() + ")";
        }
        return vocabulary.describe(then.memory(), writer.address());
    }
}

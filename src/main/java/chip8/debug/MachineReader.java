package chip8.debug;

import chip8.core.MachineView;
import chip8.core.text.Hex;
import chip8.play.Timeline;

/** Works out the user's expressions on a timeline's present state. */
public final class MachineReader {
    private final Timeline timeline;
    private final Vocabulary vocabulary;
    private final Replay present;

    MachineReader(Timeline timeline, Vocabulary vocabulary) {
        this.timeline = timeline;
        this.vocabulary = vocabulary;
        present = Replay.unobserved(timeline.cpu(), timeline.now());
    }

    MachineView machine() {
        present.load(timeline.now());
        return present.machine();
    }

    public int evaluate(String expression) {
        return evaluate(expression, new Position(timeline.cpu(), timeline.now()).address());
    }

    /** With the aliases that hold at an address. */
    public int evaluate(String expression, int scope) {
        return Expression.parse(expression, vocabulary, scope).in(machine());
    }

    boolean knows(String name) {
        return vocabulary.value(name) != null || vocabulary.aliases(0).containsKey(name);
    }

    public int address(String expression) {
        return address(
                expression, vocabulary, machine(), timeline.now().memory().size() - 1);
    }

    static int address(String expression, Vocabulary vocabulary, MachineView machine, int last) {
        int address = Expression.parse(expression, vocabulary, machine.pc()).in(machine);
        if (address < 0 || address > last) {
            throw new IllegalArgumentException(expression + " is outside memory, which ends at " + Hex.address(last));
        }
        return address;
    }
}

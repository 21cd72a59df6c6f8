package chip8.debug;

import chip8.core.Draft;
import chip8.core.Status;
import chip8.host.computer.Computer;
import chip8.play.History;
import chip8.play.Timeline;
import org.jspecify.annotations.Nullable;

/** Replays stretches of history, and notes the last write to a subject in each. */
final class Witness implements Replay.Observer, BackwardSearch.Searcher<Who.Writer> {
    private final History history;
    private final Subject subject;
    private final Replay replay;
    private Who.@Nullable Writer found;

    Witness(Timeline timeline, Subject subject) {
        this.subject = subject;
        history = timeline.history();
        replay = new Replay(timeline.cpu(), timeline.now(), this).only(subject);
    }

    @Override
    public Who.@Nullable Writer lastIn(History.Stretch stretch) {
        found = null;
        replay.repeat(history, stretch);
        if (history.isEdit(stretch.end())) {
            int unedited = subject.valueIn(replay.draft);
            replay.draft.load(history.keptAt(stretch.end()));
            if (subject.valueIn(replay.draft) != unedited) {
                return new Who.Writer(-1, stretch.end(), replay.draft.frame, false);
            }
        }
        return found;
    }

    @Override
    public void execute(Draft machine, int word, long tick) {
        int pc = machine.pc;
        int old = subject.valueIn(machine);
        boolean writes = subject.isWrittenBy(machine, word);
        machine.execute(word);
        if ((writes && !awaitsKey(machine)) || subject.valueIn(machine) != old) {
            found = new Who.Writer(pc, tick, machine.frame, false);
        }
    }

    /** FX0A writes its register only when the key arrives. */
    private boolean awaitsKey(Draft machine) {
        return machine.status instanceof Status.Waiting waiting && subject.isRegister(waiting.register());
    }

    @Override
    public void keyArrived(Draft machine, int register, long tick, long frame) {
        if (subject.isRegister(register)) {
            found = new Who.Writer(machine.ram.wrap(machine.pc - 2), tick, frame, false);
        }
    }

    @Override
    public int runHost(Draft machine, Computer computer, int ticks) {
        int pc = computer.pc(machine);
        int old = subject.valueIn(machine);
        computer.run(machine, 1);
        if (subject.valueIn(machine) != old) {
            found = new Who.Writer(pc, machine.ticks, machine.frame, true);
        }
        return 1;
    }
}

package chip8.debug;

import chip8.core.MachineView;
import chip8.core.Status;
import chip8.play.History;
import chip8.play.Timeline;
import org.jspecify.annotations.Nullable;

/** Replays stretches of history, and notes the last write to a subject in each. */
final class Witness implements Replay.Observer, BackwardSearch.Searcher<Who.Writer> {
    private final History history;
    private final Subject subject;
    private final Replay replay;
    private Who.@Nullable Writer found;

    // The step in progress.
    private int pc;
    private int oldValue;
    private boolean writes;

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
            int unedited = subject.valueIn(replay.machine());
            replay.load(history.keptAt(stretch.end()));
            if (subject.valueIn(replay.machine()) != unedited) {
                return new Who.Writer(-1, stretch.end(), replay.machine().frame(), false);
            }
        }
        return found;
    }

    @Override
    public void before(MachineView machine, int word, long tick) {
        pc = machine.pc();
        oldValue = subject.valueIn(machine);
        writes = subject.isWrittenBy(machine, word);
    }

    @Override
    public void after(MachineView machine, int word, long tick) {
        if ((writes && !awaitsKey(machine)) || subject.valueIn(machine) != oldValue) {
            found = new Who.Writer(pc, tick, machine.frame(), false);
        }
    }

    /** FX0A writes its register only when the key arrives. */
    private boolean awaitsKey(MachineView machine) {
        return machine.status() instanceof Status.Waiting waiting && subject.isRegister(waiting.register());
    }

    @Override
    public void keyArrived(MachineView machine, int register, long tick, long frame) {
        if (subject.isRegister(register)) {
            found = new Who.Writer(machine.wrap(machine.pc() - 2), tick, frame, false);
        }
    }

    @Override
    public boolean stepsThroughMachineCode() {
        return true;
    }

    @Override
    public void beforeMachineCode(MachineView machine, int hostPc) {
        oldValue = subject.valueIn(machine);
    }

    @Override
    public void afterMachineCode(MachineView machine, int hostPc) {
        if (subject.valueIn(machine) != oldValue) {
            found = new Who.Writer(hostPc, machine.ticks(), machine.frame(), true);
        }
    }
}

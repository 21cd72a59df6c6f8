package chip8.debug;

import chip8.analysis.Mark;
import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Instruction;
import chip8.core.Quirks;
import chip8.core.VipBudget;
import chip8.core.spec.Timing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shows the instructions that a filter picks to an observer, and runs the rest at the interpreter's speed. The filter is
 * asked once for each address, when the program first gets there, and again only if the word there changes.
 *
 * <p>A loop that comes back to the same state unobserved will do so for the rest of the frame, in which timers and keys
 * stand still. Its remaining whole turns are counted without being run.
 */
final class ObservingEngine implements Engine {
    /** An entry is a word with these flags above it, or 0 for an address that has not been looked up. */
    private static final int KNOWN = 1 << 16;

    private static final int OBSERVED = 1 << 17;

    /** It is observed, or changes more than a {@link Mark} holds. */
    private static final int LEAVES_TRACE = 1 << 31;

    /** A short run is not worth a mark. After that, a new one is set this often, which limits the loops that are found. */
    private static final int BEFORE_FIRST_MARK = 16;

    private static final int BETWEEN_MARKS = 128;

    private final Draft draft;
    private final Replay.Observer observer;
    private final int[] entries;
    private final Mark mark = new Mark();
    private Replay.@Nullable Filter filter;
    private Quirks observedQuirks;
    private int cyclesOfLast;

    ObservingEngine(Draft draft, Replay.Observer observer) {
        this.draft = draft;
        this.observer = observer;
        observedQuirks = draft.cpu.quirks();
        // Both bytes of a word must lie where they can be guarded.
        entries = new int[draft.ram.flatSize() - 1];
        draft.ram.onGuardedChange(this::forget);
    }

    void use(Replay.Filter other) {
        filter = other;
        Arrays.fill(entries, 0);
    }

    void use(Quirks quirks) {
        observedQuirks = quirks;
    }

    int cyclesOfLast() {
        return cyclesOfLast;
    }

    @Override
    public int run(Draft machine, int count) {
        int done = runPart(0, Math.min(count, BEFORE_FIRST_MARK), count, -1);
        while (done < count && !draft.interrupted) {
            mark.set(draft);
            done = runPart(done, done + Math.min(count - done, BETWEEN_MARKS), count, draft.pc);
        }
        return done;
    }

    /** All numbers of instructions count from the start of this run, as the draft's ticks go up only after it. */
    private int runPart(int from, int to, int count, int markedPc) {
        Draft machine = draft;
        Quirks quirks = machine.cpu.quirks();
        int awaitedPc = markedPc;
        int done = from;
        do {
            int entry = entryAt(machine.pc);
            // Negative from the first trace on. A branch here would be as unpredictable as the program.
            awaitedPc |= entry & LEAVES_TRACE;
            if ((entry & OBSERVED) == 0) {
                machine.execute(entry & 0xFFFF, quirks);
            } else {
                observe(entry & 0xFFFF, machine.ticks + done);
            }
            done++;
            if (machine.pc == awaitedPc && !machine.interrupted && mark.matches(machine)) {
                return count - (count - done) % (done - from);
            }
        } while (done < to && !machine.interrupted);
        return done;
    }

    private void observe(int word, long tick) {
        observer.before(draft, word, tick);
        if (draft.cpu.timing() == Timing.VIP) {
            cyclesOfLast = VipBudget.act(draft, (machine, count) -> {
                machine.execute(word, observedQuirks);
                return 1;
            });
        } else {
            draft.execute(word, observedQuirks);
        }
        observer.after(draft, word, tick);
    }

    private int entryAt(int pc) {
        int entry = pc < entries.length ? entries[pc] : 0;
        return entry != 0 ? entry : lookUp(pc);
    }

    private int lookUp(int pc) {
        Instruction instruction = draft.cpu.decode(draft.ram.word(pc));
        int entry = instruction.word() | KNOWN;
        if (filter == null || filter.picks(pc, instruction)) {
            entry |= OBSERVED | LEAVES_TRACE;
        } else if (!Mark.covers(instruction.op())) {
            entry |= LEAVES_TRACE;
        }
        if (pc < entries.length) {
            entries[pc] = entry;
            draft.ram.guard(pc, true);
            draft.ram.guard(pc + 1, true);
        }
        return entry;
    }

    /** A byte is part of two words. */
    private void forget(int address) {
        Arrays.fill(entries, Math.max(0, address - 1), Math.min(entries.length, address + 1), 0);
    }
}

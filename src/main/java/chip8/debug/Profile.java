package chip8.debug;

import chip8.core.Clock;
import chip8.core.Draft;
import chip8.core.Op;
import chip8.play.History;
import chip8.play.Timeline;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where the last two seconds went. It replays them, so a game that is not being profiled pays nothing. */
public final class Profile {
    private static final int FRAMES = 120;
    private static final int MAX_TICKS = 1_000_000;

    /** The instructions that ran in a routine itself, not in those that it called. */
    public record Routine(String name, int address, int instructions) {}

    private final int[] counts;
    private final int[] byRoutine;
    private final NavigableMap<Long, int[]> byFrame = new TreeMap<>();
    private final int entry;
    private int total;
    private int hottest;
    private int[] work = new int[1];
    private long frame = -1;
    private int polledAt;
    private int polledAfter;
    private boolean idle;

    public Profile(Timeline timeline, int entry) {
        this.entry = entry;
        counts = new int[timeline.now().memory().size()];
        byRoutine = new int[counts.length];
        History history = timeline.history();
        Deque<History.Stretch> recent = new ArrayDeque<>();
        for (History.Stretch stretch : history.stretchesBefore(timeline.tick())) {
            recent.push(stretch);
            Clock start = stretch.from().clock();
            if (timeline.now().clock().frame() - start.frame() >= FRAMES
                    || timeline.tick() - start.ticks() >= MAX_TICKS) {
                break;
            }
        }
        Replay replay = new Replay(timeline.cpu(), timeline.now(), (machine, word, tick) -> count(machine, word));
        recent.forEach(stretch -> replay.repeat(history, stretch));
    }

    private void count(Draft machine, int word) {
        if (machine.frame != frame) {
            frame = machine.frame;
            work = byFrame.computeIfAbsent(frame, unused -> new int[1]);
            polledAt = -1;
            idle = false;
        }
        // Finding the timer still running twice in one place, or jumping to itself, is waiting for the next frame.
        if (!idle && machine.decode(word) == Op.READ_DELAY && machine.delayTimer > 0) {
            idle = polledAt == machine.pc;
            work[0] = idle ? polledAfter : work[0];
            polledAt = machine.pc;
            polledAfter = work[0];
        }
        idle |= machine.decode(word) == Op.JUMP && (word & 0xFFF) == machine.pc;
        work[0] += idle ? 0 : 1;
        total++;
        hottest = Math.max(hottest, ++counts[machine.pc]);
        byRoutine[machine.depth == 0 ? entry : machine.ram.word(machine.stack[machine.depth - 1] - 2) & 0xFFF]++;
        machine.execute(word);
    }

    public int total() {
        return total;
    }

    /** From 0 for an instruction that never ran to 1 for the one that ran most, on a logarithmic scale. */
    public double heat(int address) {
        return hottest == 0 ? 0 : Math.log1p(counts[address]) / Math.log1p(hottest);
    }

    /** The busiest first. */
    public List<Routine> routines(Vocabulary vocabulary) {
        return IntStream.range(0, byRoutine.length)
                .filter(address -> byRoutine[address] > 0)
                .mapToObj(address ->
                        new Routine(address == entry ? "main" : vocabulary.place(address), address, byRoutine[address]))
                .sorted(Comparator.comparingInt(Routine::instructions).reversed())
                .toList();
    }

    /** For each frame in which the program ran, the instructions before it began to wait for the timer. */
    public List<Integer> workByFrame() {
        return byFrame.values().stream().map(cell -> cell[0]).toList();
    }
}

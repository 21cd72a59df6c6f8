package chip8.octo.lint;

import chip8.analysis.RowRunner;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What each slot can hold at one place. For I, that is the address of each {@code i :=} that may have set it, or
 * {@link #ELSEWHERE}. It never changes.
 */
final class Facts {
    /** Stands for an I that is not simply a label. */
    static final int ELSEWHERE = 0;

    static final Facts UNKNOWN = new Facts(RowRunner.ANY, RowRunner.below(4), Paths.ALL);
    static final Facts POWER_ON = new Facts(RowRunner.only(0), RowRunner.only(1), 0);

    private final BitSet[] slots;

    /** A bit for each slot whose value may be worked out, and not just a constant of the source. */
    private final int computed;

    private Facts(BitSet registers, BitSet planes, int computed) {
        this(new BitSet[Paths.SLOTS], computed);
        Arrays.fill(slots, registers);
        slots[Paths.INDEX] = RowRunner.only(ELSEWHERE);
        slots[Paths.PLANES] = planes;
    }

    private Facts(BitSet[] slots, int computed) {
        this.slots = slots;
        this.computed = computed;
    }

    BitSet get(int slot) {
        return slots[slot];
    }

    boolean isComputed(int slot) {
        return Paths.has(computed, slot);
    }

    Facts with(int slot, BitSet values, boolean isComputed) {
        BitSet[] changed = slots.clone();
        changed[slot] = values;
        return new Facts(changed, isComputed ? computed | 1 << slot : computed & ~(1 << slot));
    }

    Facts narrowed(int slot, BitSet values) {
        return with(slot, values, isComputed(slot));
    }

    /** These, but with some slots as they are in the other. */
    Facts taking(int mask, Facts other) {
        BitSet[] mixed = new BitSet[Paths.SLOTS];
        Arrays.setAll(mixed, slot -> Paths.has(mask, slot) ? other.slots[slot] : slots[slot]);
        return new Facts(mixed, (computed & ~mask) | (other.computed & mask));
    }

    /** What either allows, or null if these allow it all. With {@code widen}, a register that grows keeps only its stride. */
    @Nullable
    Facts grownBy(Facts other, boolean widen) {
        BitSet[] joined = slots.clone();
        boolean grown = (other.computed & ~computed) != 0;
        for (int slot = 0; slot < Paths.SLOTS; slot++) {
            if (!slots[slot].equals(other.slots[slot])) {
                BitSet both = union(slots[slot], other.slots[slot]);
                if (!both.equals(slots[slot])) {
                    joined[slot] = widen && slot < Paths.INDEX ? everyStep(both) : both;
                    grown = true;
                }
            }
        }
        return grown ? new Facts(joined, computed | other.computed) : null;
    }

    static BitSet union(BitSet one, BitSet other) {
        BitSet both = new BitSet();
        both.or(one);
        both.or(other);
        return both;
    }

    private static BitSet everyStep(BitSet values) {
        int first = values.nextSetBit(0);
        int stride = Integer.lowestOneBit(values.stream().reduce(256, (bits, value) -> bits | (value - first)));
        BitSet all = new BitSet();
        for (int value = first % stride; value < 256; value += stride) {
            all.set(value);
        }
        return all;
    }

    /** As a message speaks of a register's values. */
    String describe(int register) {
        BitSet values = slots[register];
        int[] all = values.stream().toArray();
        int last = all[all.length - 1];
        String start = Paths.name(register) + " can only be ";
        if (all.length == 1) {
            return start + last;
        } else if (all.length > 2 && last - all[0] == all.length - 1) {
            return start + all[0] + " to " + last;
        }
        String first = values.stream()
                .limit(Math.min(4, all.length - 1))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
        return start + first + (all.length > 5 ? " ... " : " or ") + last;
    }
}

package chip8.octo.lint;

import java.util.Arrays;
import java.util.List;

/** Which registers hold a value that may still be read. */
final class Liveness {
    /** A program that has not settled after so many passes counts as reading everything. */
    private static final int MAX_PASSES = 100;

    private final Paths paths;

    /** What may be read before the routine returns, and what may be read or else survive the return. */
    private final int[] read = new int[Paths.END];

    private final int[] kept = new int[Paths.END];
    private final int[] live = new int[Paths.END];

    Liveness(Paths paths) {
        this.paths = paths;
        int[] addresses = paths.addresses().toArray();
        boolean changed = true;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = false;
            for (int index = addresses.length - 1; index >= 0; index--) {
                int address = addresses[index];
                boolean returns = paths.isReturn(address);
                changed |= update(read, address, union(read, paths.next(address)));
                changed |= update(kept, address, returns ? Paths.ALL : union(kept, paths.next(address)));
                changed |= update(live, address, after(address));
            }
        }
        if (changed) {
            Arrays.fill(live, Paths.ALL);
            Arrays.fill(kept, Paths.ALL);
        }
    }

    /** A bit for each slot that may be read after this instruction. */
    int after(int address) {
        boolean unknownCaller = paths.isReturn(address) && paths.owners(address).isEmpty();
        return unknownCaller ? Paths.ALL : union(live, paths.nextOrBack(address));
    }

    /** The slots that an instruction, or the routine that it calls, is sure to overwrite without reading them. */
    int destroys(int address) {
        return paths.isCall(address)
                ? ~kept[paths.code.at(address).nnn()] & paths.mayChange(address)
                : paths.writes(address) & ~paths.reads(address);
    }

    private boolean update(int[] slots, int address, int after) {
        int entry = paths.code.at(address).nnn();
        int old = slots[address];
        slots[address] |= paths.isCall(address)
                ? read[entry] | (after & kept[entry])
                : paths.reads(address) | (after & ~paths.writes(address));
        return slots[address] != old;
    }

    private static int union(int[] slots, List<Integer> addresses) {
        int all = 0;
        for (int address : addresses) {
            all |= slots[address];
        }
        return all;
    }
}

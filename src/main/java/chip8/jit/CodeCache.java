package chip8.jit;

import chip8.core.Draft;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The compiled regions of one draft. A region is discarded as soon as a byte that it relies on changes. */
final class CodeCache {
    private final Draft machine;
    private final Heat heat;
    private final @Nullable IntUnaryOperator[] entries;
    private final List<Region> regions = new ArrayList<>();
    private final BitSet covered = new BitSet();
    private final BitSet rewritten = new BitSet();

    CodeCache(Draft machine, Heat heat) {
        this.machine = machine;
        this.heat = heat;
        entries = new IntUnaryOperator[machine.ram.flatSize()];
        machine.ram.onGuardedChange(this::discardAllAt);
    }

    /** The compiled code that can be entered at an address. */
    @Nullable
    IntUnaryOperator at(int address) {
        return address < entries.length ? entries[address] : null;
    }

    /** Whether the instruction could be in a region, and is in none. */
    boolean isFree(int address) {
        return address < entries.length && !covered.get(address);
    }

    /** Whether a word may be taken for a constant. A byte above the flat memory cannot be guarded. */
    boolean isSteady(int address) {
        int second = machine.ram.wrap(address + 1);
        return Math.max(address, second) < entries.length && !rewritten.get(address) && !rewritten.get(second);
    }

    void add(Region region, IntUnaryOperator compiled) {
        regions.add(region);
        region.entries().forEach(entry -> entries[entry] = compiled);
        for (Node node : region.nodes()) {
            covered.set(node.address);
            machine.noteCompiled(machine.ram.word(node.address));
            heat.reset(node.address);
            for (int address : node.reliedOn) {
                machine.ram.guard(address, true);
                machine.ram.guard(address + 1, true);
            }
        }
    }

    /** A byte has changed, by a write or because another state was loaded. */
    private void discardAllAt(int address) {
        machine.ram.guard(address, false);
        machine.interrupted = true;
        rewritten.set(address);
        for (Region region : List.copyOf(regions)) {
            if (region.nodes().stream()
                    .anyMatch(node ->
                            node.reliedOn.contains(address) || node.reliedOn.contains(machine.ram.wrap(address - 1)))) {
                regions.remove(region);
                region.entries().forEach(entry -> entries[entry] = null);
                region.nodes().forEach(node -> covered.clear(node.address));
                heat.noteDiscard(address);
            }
        }
    }
}

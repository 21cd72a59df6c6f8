package chip8.jit;

import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Interpreter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The engine that interprets code until it is hot, and then runs it compiled. It serves one draft. */
public final class Recompiler implements Engine {
    private static final int HOT = 5000;
    private static final int WARM_PART = 500;
    private static final int MAX_BACK_OFF = 12;

    private final int hot;
    private final List<Region> regions = new ArrayList<>();
    private final BitSet rewritten = new BitSet();
    private final BitSet covered = new BitSet();
    private @Nullable Draft served;
    private @Nullable Compiled[] entries = new Compiled[0];
    private int[] heat = new int[0];
    private int[] invalidationsByPage = new int[0];
    private int compilations;
    private long instructionsCompiled;

    public Recompiler() {
        this(HOT);
    }

    /** Compiles code that has run so many times. */
    Recompiler(int hot) {
        this.hot = hot;
    }

    int compilations() {
        return compilations;
    }

    /** How many instructions ran as compiled code. */
    long instructionsCompiled() {
        return instructionsCompiled;
    }

    @Override
    public int run(Draft machine, int count) {
        if (!machine.equals(served)) {
            serve(machine);
        }
        int left = count;
        do {
            int pc = machine.pc;
            boolean inTables = pc < entries.length;
            Compiled compiled = inTables ? entries[pc] : null;
            int rest = compiled == null ? left : compiled.run(machine, left);
            instructionsCompiled += left - rest;
            if (rest == left) {
                if (compiled == null && inTables && ++heat[pc] >= hot) {
                    consider(machine, pc, left);
                }
                rest -= Interpreter.INSTANCE.run(machine, 1);
            }
            left = rest;
        } while (left > 0 && !machine.interrupted);
        return count - left;
    }

    private void serve(Draft machine) {
        if (served != null) {
            throw new IllegalStateException("a recompiler serves one draft");
        }
        served = machine;
        entries = new Compiled[machine.ram.flatSize()];
        heat = new int[entries.length];
        invalidationsByPage = new int[entries.length >> 8];
        machine.ram.onGuardedChange(address -> invalidate(machine, address));
    }

    /** Where code has been thrown away before, it must be twice as hot each time. */
    private void consider(Draft machine, int pc, int left) {
        if (heat[pc] < hot << Math.min(MAX_BACK_OFF, invalidationsByPage[pc >> 8])) {
            return;
        }
        heat[pc] = 0;
        // The end of a frame is interpreted even in compiled code, which is no reason to compile that again.
        if (covered.get(pc) && left < hot) {
            return;
        }
        Region region = new Region(
                machine,
                pc,
                address -> address < heat.length && !covered.get(address) && heat[address] > hot / WARM_PART,
                address -> mayChange(address) || mayChange(machine.ram.wrap(address + 1)));
        Compiled compiled = Translator.compile(region, machine.cpu.quirks());
        compilations++;
        regions.add(region);
        enter(region, compiled);
        region.words.forEach((address, word) -> {
            covered.set(address);
            if (word != Region.REWRITTEN) {
                machine.ram.guard(address, true);
                machine.ram.guard(address + 1, true);
            }
        });
    }

    /** A byte above the tables cannot be guarded, so it is never taken for a constant. */
    private boolean mayChange(int address) {
        return address >= entries.length || rewritten.get(address);
    }

    private void enter(Region region, @Nullable Compiled compiled) {
        for (int entry : region.entries) {
            if (entry < entries.length) {
                entries[entry] = compiled;
            }
        }
    }

    /** A byte of compiled code has changed, by a write or because another state was loaded. */
    private void invalidate(Draft machine, int address) {
        machine.ram.guard(address, false);
        machine.interrupted = true;
        rewritten.set(address);
        for (Iterator<Region> all = regions.iterator(); all.hasNext(); ) {
            Region region = all.next();
            if (region.words.containsKey(address) || region.words.containsKey(machine.ram.wrap(address - 1))) {
                all.remove();
                invalidationsByPage[address >> 8]++;
                enter(region, null);
                region.words.keySet().forEach(covered::clear);
            }
        }
    }
}

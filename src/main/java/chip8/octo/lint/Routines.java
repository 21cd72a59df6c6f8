package chip8.octo.lint;

import chip8.analysis.Successors;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Flow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** What calls what, and which calls come back. */
final class Routines {
    private final Code code;
    private final Map<Integer, List<Integer>> calls = new TreeMap<>();
    private final BitSet mayReturn = new BitSet();
    private final Map<Integer, BitSet> bodies = new HashMap<>();
    private final Map<Integer, BitSet> reaches = new HashMap<>();

    Routines(Code code) {
        this.code = code;
        code.addressesOf(Op.CALL)
                .forEach(call -> calls.computeIfAbsent(code.at(call).nnn(), unused -> new ArrayList<>())
                        .add(call));
        int[] addresses = code.addresses().toArray();
        int known = -1;
        while (known != mayReturn.cardinality()) {
            known = mayReturn.cardinality();
            for (int index = addresses.length - 1; index >= 0; index--) {
                int address = addresses[index];
                if (!mayReturn.get(address) && leadsToReturn(address)) {
                    mayReturn.set(address);
                }
            }
        }
    }

    private boolean leadsToReturn(int address) {
        Flow flow = code.at(address).flow();
        return flow == Flow.RETURN
                || flow == Flow.COMPUTED_JUMP
                || (flow == Flow.JUMP && code.hasPatchedOperand(address))
                || next(address).stream().anyMatch(this::mayReturn);
    }

    /** What cannot be read is taken to return. */
    boolean mayReturn(int address) {
        return mayReturn.get(address) || !code.isFixed(address);
    }

    Set<Integer> entries() {
        return calls.keySet();
    }

    List<Integer> callsOf(int entry) {
        return calls.getOrDefault(entry, List.of());
    }

    boolean isCall(int address) {
        return code.isFixed(address) && code.at(address).flow() == Flow.CALL;
    }

    /** The next steps within a routine. There are none after a call that never comes back. */
    List<Integer> next(int address) {
        return isCall(address) && !mayReturn(code.at(address).nnn()) ? List.of() : code.next(address);
    }

    /** What can run from an address on, without the routines that it calls. */
    BitSet body(int entry) {
        return bodies.computeIfAbsent(entry, unused -> Successors.reachable(List.of(entry), this::next));
    }

    /** The same with the routines that it calls. */
    BitSet reach(int entry) {
        return reaches.computeIfAbsent(entry, unused -> Successors.reachable(List.of(entry), this::nextOrInto));
    }

    private List<Integer> nextOrInto(int address) {
        List<Integer> steps = new ArrayList<>(next(address));
        if (isCall(address)) {
            steps.add(code.at(address).nnn());
        }
        return steps;
    }

    /** The addresses of the instructions of some kind, and of the calls that may run one or what cannot be read. */
    IntPredicate mayRun(Predicate<Instruction> kind) {
        BitSet harmless = new BitSet();
        code.addresses().filter(address -> !kind.test(code.at(address))).forEach(harmless::set);
        Map<Integer, Boolean> byEntry = new HashMap<>();
        return address -> isCall(address)
                ? byEntry.computeIfAbsent(
                        code.at(address).nnn(), entry -> !reach(entry).stream().allMatch(harmless::get))
                : !harmless.get(address);
    }

    /** The calls of the routines that this address is a part of. */
    List<Integer> callsAround(int address) {
        return entries().stream()
                .filter(entry -> body(entry).get(address))
                .flatMap(entry -> callsOf(entry).stream())
                .toList();
    }
}

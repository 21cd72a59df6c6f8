package chip8.check;

import chip8.analysis.ControlFlow;
import chip8.analysis.Successors;
import chip8.core.spec.Flow;
import chip8.core.text.Hex;
import chip8.debug.Vocabulary;
import chip8.octo.Assembly;
import chip8.rom.Setup;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A program as it was loaded: its statements, labels and routines. A bare ROM has only the routines. */
final class ProgramMap {
    private final ControlFlow code;
    private final @Nullable Assembly assembly;
    private final BitSet statementBytes = new BitSet();
    private final BitSet called = new BitSet();
    private final BitSet labelled = new BitSet();
    private final NavigableMap<Integer, String> labels = new TreeMap<>();
    private final Map<Integer, BitSet> bodies = new HashMap<>();

    ProgramMap(Setup setup) {
        code = ControlFlow.preferring(setup.platform(), setup.program().rom(), setup.start(), setup.entry());
        assembly = new Vocabulary(setup).assembly();
        if (assembly != null) {
            assembly.instructions().forEach(address -> statementBytes.set(address, code.after(address)));
            assembly.labels().forEach((name, address) -> labels.put(address, name));
            labels.keySet().forEach(labelled::set);
        }
        code.instructions().values().stream()
                .filter(instruction -> instruction.flow() == Flow.CALL)
                .forEach(call -> called.set(call.nnn()));
    }

    ControlFlow code() {
        return code;
    }

    boolean hasSource() {
        return assembly != null;
    }

    /** A new set of the addresses of the source's instructions, or else of those that the ROM's paths lead to. */
    BitSet instructions() {
        BitSet addresses = new BitSet();
        if (assembly != null) {
            assembly.instructions().forEach(addresses::set);
        } else {
            code.instructions().forEach((address, instruction) -> addresses.set(address, instruction.isKnown()));
        }
        return addresses;
    }

    boolean startsStatement(int address) {
        return assembly != null && assembly.isInstruction(address);
    }

    boolean isInStatement(int address) {
        return statementBytes.get(address);
    }

    boolean isCalled(int address) {
        return called.get(address);
    }

    boolean isLabel(int address) {
        return address >= 0 && labelled.get(address);
    }

    /** The address of the label that a byte comes under, or -1. */
    int labelOver(int address) {
        return Objects.requireNonNullElse(labels.floorKey(address), -1);
    }

    /** The next label, or else the end of the program. */
    int labelAfter(int address) {
        int end = address + 1;
        while (code.contains(end, 1) && !isLabel(end)) {
            end++;
        }
        return end;
    }

    /** The label at an address in quotes, or the address. */
    String name(int address) {
        return isLabel(address) ? "'" + labels.get(address) + "'" : Hex.address(address);
    }

    /** The instructions that can follow an entry, stepping over calls. Callers must not change the set. */
    BitSet body(int entry) {
        return bodies.computeIfAbsent(entry, this::follow);
    }

    boolean canReturn(int entry) {
        return body(entry).stream().anyMatch(address -> code.decode(address).flow() == Flow.RETURN);
    }

    private BitSet follow(int entry) {
        return Successors.reachable(inProgram(List.of(entry)), address -> inProgram(stepsOver(address)));
    }

    private List<Integer> stepsOver(int address) {
        return code.decode(address).flow() == Flow.CALL ? List.of(code.after(address)) : code.successors(address);
    }

    private List<Integer> inProgram(List<Integer> addresses) {
        return addresses.stream().filter(code::mayBeCode).toList();
    }
}

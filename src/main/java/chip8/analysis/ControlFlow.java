package chip8.analysis;

import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The instructions of a ROM that can be reached from its entry, found without running it. */
public final class ControlFlow {
    private final NavigableMap<Integer, Instruction> instructions = new TreeMap<>();
    private final Platform platform;
    private final byte[] rom;
    private final int start;

    /** Follows every path from the entry, reading words as the platform does. */
    public ControlFlow(Platform platform, byte[] rom, int start, int entry) {
        this.platform = platform;
        this.rom = rom;
        this.start = start;
        Deque<Integer> pending = new ArrayDeque<>(List.of(entry));
        while (!pending.isEmpty()) {
            int address = pending.pop();
            if (contains(address, 2) && !instructions.containsKey(address)) {
                instructions.put(address, decode(address));
                pending.addAll(successors(address));
            }
        }
    }

    /** By address. A word that is no instruction is included where a path ends in it. */
    public NavigableMap<Integer, Instruction> instructions() {
        return Collections.unmodifiableNavigableMap(instructions);
    }

    /** Whether so many bytes from an address lie in the ROM. */
    public boolean contains(int address, int length) {
        return address >= start && address + length <= start + rom.length;
    }

    /** Zero outside the ROM. */
    public int word(int address) {
        return octet(address) << 8 | octet(address + 1);
    }

    public int octet(int address) {
        return contains(address, 1) ? rom[address - start] & 0xFF : 0;
    }

    public Instruction decode(int address) {
        return Instruction.decode(platform, word(address));
    }

    /** The address after the instruction at this one. */
    public int after(int address) {
        return address + decode(address).op().row().length();
    }

    /** Where execution can go next. A call is taken to return. */
    public List<Integer> successors(int address) {
        Instruction instruction = decode(address);
        int next = after(address);
        return switch (instruction.op().row().flow()) {
            case NEXT -> instruction.word() == 0 ? List.of() : List.of(next);
            case SKIP -> List.of(next, after(next));
            case JUMP -> List.of(instruction.nnn());
            case CALL -> List.of(instruction.nnn(), next);
            case COMPUTED_JUMP -> jumpTable(instruction.nnn());
            case RETURN, HALT -> List.of();
        };
    }

    /** The offset is unknown, so this takes the target and the run of jumps that usually stands there. */
    private List<Integer> jumpTable(int base) {
        List<Integer> entries = new ArrayList<>(List.of(base));
        for (int entry = base + 2; entry < base + 256 && isJump(entry - 2) && isJump(entry); entry += 2) {
            entries.add(entry);
        }
        return entries;
    }

    private boolean isJump(int address) {
        return decode(address).op() == Op.JUMP && contains(decode(address).nnn(), 2);
    }
}

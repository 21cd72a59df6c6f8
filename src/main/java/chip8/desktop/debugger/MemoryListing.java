package chip8.desktop.debugger;

import chip8.analysis.ControlFlow;
import chip8.core.Memory;
import chip8.core.text.Hex;
import chip8.debug.Breakpoints;
import chip8.debug.Vocabulary;
import chip8.octo.Assembly;
import chip8.rom.Setup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Memory as it is now. What no path through the program reaches is listed as data, a byte and its pixels to a row. */
final class MemoryListing implements Listing {
    /** No jump reaches further, so memory beyond holds only data. */
    private static final int CODE_BYTES = 0x10000;

    private final Setup setup;
    private final Vocabulary vocabulary;
    private final byte[] rom;
    private final int end;
    private final Map<Integer, Integer> instructionLengths = new HashMap<>();
    private int[] starts = {};

    MemoryListing(Setup setup, Vocabulary vocabulary, int memorySize) {
        this.setup = setup;
        this.vocabulary = vocabulary;
        rom = setup.program().rom();
        end = Math.min(memorySize, CODE_BYTES);
        Assembly assembly = vocabulary.assembly();
        if (assembly != null) {
            ControlFlow code = setup.code();
            assembly.instructions()
                    .forEach(address ->
                            instructionLengths.put(address, code.decode(address).length()));
        }
        noteCodeAt(setup.entry());
    }

    /** The program has come here, so this is code and so is what it leads to, whatever it looked like. */
    void noteCodeAt(int address) {
        if (starts.length > 0 && instructionLengths.containsKey(address)) {
            return;
        }
        instructionLengths.put(address, 2);
        ControlFlow.on(setup.platform(), rom, setup.start(), address)
                .instructions()
                .forEach((at, instruction) -> instructionLengths.put(at, instruction.length()));
        starts = IntStream.iterate(0, at -> at < end, this::nextRow).toArray();
    }

    private int nextRow(int address) {
        int next = address + instructionLengths.getOrDefault(address, isData(address) ? 1 : 2 - address % 2);
        return IntStream.range(address + 1, next)
                .filter(instructionLengths::containsKey)
                .findFirst()
                .orElse(next);
    }

    private boolean isData(int address) {
        return address >= setup.start()
                && address < setup.start() + rom.length
                && !instructionLengths.containsKey(address);
    }

    @Override
    public int size() {
        return starts.length;
    }

    @Override
    public CodeLine line(int row, Memory memory) {
        int address = starts[row];
        int word = memory.word(address);
        String label = vocabulary.label(address);
        String bytes;
        String text;
        if (isData(address) || (address % 2 == 1 && !instructionLengths.containsKey(address))) {
            int octet = word >> 8;
            bytes = Hex.digits(octet, 2) + "  ";
            text = Hex.octet(octet) + "  # " + Hex.bits(octet).replace('0', '.').replace('1', '#') + "  " + label;
        } else {
            String statement = vocabulary.statement(memory, address);
            bytes = Hex.digits(word, 4);
            text = label.isEmpty() ? statement : "%-24s # %s".formatted(statement, label);
        }
        return new CodeLine(
                Hex.digits(address, 4) + " " + bytes,
                text.stripTrailing(),
                List.of(address),
                IntStream.range(address, nextRow(address)).anyMatch(at -> vocabulary.isChanged(memory, at)),
                Breakpoints.Kind.ADDRESS,
                Hex.address(address));
    }

    @Override
    public int rowOf(int address) {
        int found = Arrays.binarySearch(starts, address);
        return found >= 0 ? found : -found - 2;
    }
}

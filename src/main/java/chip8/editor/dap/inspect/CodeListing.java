package chip8.editor.dap.inspect;

import chip8.core.Instruction;
import chip8.core.Memory;
import chip8.core.Platform;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.debug.Vocabulary;
import chip8.octo.Assembly;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;

/** Memory as rows of instructions. The protocol wants exactly as many as were asked for, even beyond its ends. */
final class CodeListing {
    private static final int MAX_ROWS = 0x10000;
    private static final int WORD = 2;

    private final Vocabulary vocabulary;
    private final Memory memory;
    private final Platform platform;
    private final Origins origins;

    CodeListing(Debugger debugger, Origins origins) {
        vocabulary = debugger.vocabulary();
        memory = debugger.now().memory();
        platform = debugger.timeline().cpu().platform();
        this.origins = origins;
    }

    DisassembleResponse list(DisassembleArguments request) {
        int count = request.getInstructionCount();
        int skipped = Fields.orZero(request.getInstructionOffset());
        if (count < 0 || count > MAX_ROWS || skipped < -MAX_ROWS || skipped > MAX_ROWS) {
            throw new IllegalArgumentException(
                    "a disassembly may have 0 to " + MAX_ROWS + " instructions, and skip as many");
        }
        List<Long> starts = starts(Fields.address(request.getMemoryReference(), request.getOffset()), skipped, count);
        DisassembleResponse response = new DisassembleResponse();
        response.setInstructions(IntStream.range(0, count)
                .mapToObj(index -> row(starts.get(index), (int) (starts.get(index + 1) - starts.get(index))))
                .toArray(DisassembledInstruction[]::new));
        return response;
    }

    /** Where the rows begin, and where the last ends. Walking out from the base makes sure that a row begins there. */
    private List<Long> starts(long base, int skipped, int count) {
        Deque<Long> starts = new ArrayDeque<>(List.of(base));
        for (int row = 0; row > skipped; row--) {
            starts.addFirst(starts.getFirst() - lengthBefore(starts.getFirst()));
        }
        for (int row = 0; row < skipped + count; row++) {
            starts.addLast(starts.getLast() + lengthAt(starts.getLast()));
        }
        return starts.stream().skip(Math.max(0, skipped)).toList();
    }

    /** A row is cut short where memory begins or ends, and where data gives way to one of the source's statements. */
    private int lengthAt(long address) {
        int whole = isInMemory(address) ? decode((int) address).length() : WORD;
        return IntStream.range(1, whole)
                .filter(length -> isInMemory(address + length) != isInMemory(address)
                        || (!isStatement(address) && isStatement(address + length)))
                .findFirst()
                .orElse(whole);
    }

    private int lengthBefore(long address) {
        if (lengthAt(address - 2 * WORD) == 2 * WORD) {
            return 2 * WORD;
        }
        boolean followsStatement = IntStream.of(WORD, 2 * WORD)
                .anyMatch(length -> isStatement(address - 1 - length) && lengthAt(address - 1 - length) == length);
        return followsStatement || lengthAt(address - WORD) == 1 ? 1 : WORD;
    }

    private DisassembledInstruction row(long start, int length) {
        DisassembledInstruction row = new DisassembledInstruction();
        row.setAddress(Fields.reference(start));
        if (!isInMemory(start)) {
            row.setInstruction("(outside memory)");
            row.setPresentationHint(DisassembledInstructionPresentationHint.INVALID);
            return row;
        }
        int address = (int) start;
        row.setInstructionBytes(bytes(address, length, ""));
        row.setInstruction(
                length == decode(address).length()
                        ? vocabulary.statement(memory, address)
                        : bytes(address, length, "0x"));
        if (!vocabulary.label(address).isEmpty()) {
            row.setSymbol(vocabulary.label(address));
        }
        origins.of(address).ifPresent(line -> {
            row.setLocation(line.file());
            row.setLine(line.number());
        });
        return row;
    }

    private String bytes(int address, int length, String prefix) {
        return IntStream.range(address, address + length)
                .mapToObj(at -> prefix + Hex.digits(memory.get(at), 2))
                .collect(Collectors.joining(" "));
    }

    private Instruction decode(int address) {
        return Instruction.decode(platform, memory.word(address));
    }

    private boolean isInMemory(long address) {
        return address >= 0 && address < memory.size();
    }

    private boolean isStatement(long address) {
        Assembly assembly = vocabulary.assembly();
        return assembly != null && isInMemory(address) && assembly.isInstruction((int) address);
    }
}

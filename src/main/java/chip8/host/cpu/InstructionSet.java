package chip8.host.cpu;

import chip8.core.text.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A host CPU's instruction table, by opcode.
 *
 * @param <B> the type of an instruction's behaviour
 */
public final class InstructionSet<B> {
    private final List<@Nullable Opcode<B>> opcodes = new ArrayList<>(Collections.nCopies(256, null));

    /** Begins a row that stands for one opcode. */
    public OpcodeRow<B> row(int code, Syntax syntax, int cycles) {
        return new OpcodeRow<>((description, behaviour) -> add(code, syntax, cycles, description, behaviour));
    }

    public void add(int code, Syntax syntax, int cycles, Description description, B behaviour) {
        if (opcodes.set(code, new Opcode<>(code, syntax, cycles, description, behaviour)) != null) {
            throw new IllegalStateException("opcode " + Hex.octet(code) + " is stated twice");
        }
    }

    /** Null for an illegal opcode. */
    public @Nullable Opcode<B> get(int code) {
        return opcodes.get(code);
    }

    public List<Opcode<B>> all() {
        return opcodes.stream().filter(Objects::nonNull).toList();
    }

    public Disassembled disassemble(int address, IntUnaryOperator memory) {
        int code = memory.applyAsInt(address);
        Opcode<B> opcode = get(code);
        if (opcode == null) {
            return new Disassembled(address, 1, "?? $" + Hex.digits(code, 2), "An illegal opcode.");
        }
        return opcode.at(address, memory);
    }
}

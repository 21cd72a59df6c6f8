package chip8.host.cpu;

import chip8.core.text.Hex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A host CPU's instruction table, by opcode. */
public final class InstructionSet<C> {
    private final List<@Nullable Opcode<C>> rows = new ArrayList<>(Collections.nCopies(256, null));

    public void add(int code, String syntax, int cycles, String meaning, String flags, Consumer<C> behaviour) {
        if (rows.set(code, new Opcode<>(code, syntax, cycles, meaning, flags, behaviour)) != null) {
            throw new IllegalStateException("opcode " + Hex.octet(code) + " is stated twice");
        }
    }

    /** Null for an illegal opcode. */
    public @Nullable Opcode<C> get(int code) {
        return rows.get(code);
    }

    public List<Opcode<C>> all() {
        return rows.stream().filter(Objects::nonNull).toList();
    }

    public Disassembled disassemble(int address, IntUnaryOperator memory) {
        Opcode<C> row = get(memory.applyAsInt(address));
        return row != null
                ? row.at(address, memory)
                : new Disassembled(
                        address, 1, "?? $" + Hex.digits(memory.applyAsInt(address), 2), "An illegal opcode.");
    }
}

package chip8.host.cpu;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a CPU tells the debugger and the manual about itself.
 *
 * @param registers those that a programmer sees, in the order in which the CPU stores them
 * @param table asked only when needed, as it is slow to build and few programs call machine code
 */
public record CpuModel(String name, List<RegisterName> registers, Supplier<InstructionSet<?>> table) {
    public InstructionSet<?> instructions() {
        return table.get();
    }

    /** A register's name in the manual, and its width. */
    public record RegisterName(String name, int bits) {}
}

package chip8.host.cpu;

import java.util.List;

/**
 * What a CPU tells the debugger and the manual about itself.
 *
 * @param registers those that a programmer sees, in the order in which the CPU stores them
 */
public record CpuModel(String name, List<RegisterName> registers, InstructionSet<?> instructions) {
    /** A register's name in the manual, and its width. */
    public record RegisterName(String name, int bits) {}
}

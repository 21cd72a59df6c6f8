package chip8.host.m6800;

import static chip8.host.m6800.AddressingMode.DIRECT;
import static chip8.host.m6800.AddressingMode.EXTENDED;
import static chip8.host.m6800.AddressingMode.IMMEDIATE;
import static chip8.host.m6800.AddressingMode.IMMEDIATE_WORD;
import static chip8.host.m6800.AddressingMode.INDEXED;

import chip8.host.cpu.Description;
import chip8.host.cpu.InstructionSet;
import chip8.host.cpu.OpcodeRow;
import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;
import chip8.host.m6800.M6800Registers.Accumulator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Turns a row of {@link M6800Table} into the opcodes of its family. Opcode and cycles are those of the extended form. */
final class M6800Families {
    /** Gives the new value of an accumulator, from the old one and an operand. */
    @FunctionalInterface
    interface Binary {
        int apply(ConditionCodes flags, int accumulator, int operand);
    }

    /** Gives the new value of a byte. */
    @FunctionalInterface
    interface Unary {
        int apply(ConditionCodes flags, int operand);
    }

    private static final List<AddressingMode> BYTE_SOURCES = List.of(IMMEDIATE, DIRECT, INDEXED, EXTENDED);
    private static final List<AddressingMode> WORD_SOURCES = List.of(IMMEDIATE_WORD, DIRECT, INDEXED, EXTENDED);
    private static final List<AddressingMode> TARGETS = List.of(DIRECT, INDEXED, EXTENDED);
    private static final List<AddressingMode> INDEXED_OR_EXTENDED = List.of(INDEXED, EXTENDED);

    private final InstructionSet<Consumer<M6800>> opcodes;

    M6800Families(InstructionSet<Consumer<M6800>> opcodes) {
        this.opcodes = opcodes;
    }

    /** One opcode with no operand. */
    OpcodeRow<Consumer<M6800>> inherent(int code, String mnemonic, int cycles) {
        return opcodes.row(code, Syntax.of(mnemonic), cycles);
    }

    /** One opcode, whose behaviour is given the target of the branch. */
    OpcodeRow<ObjIntConsumer<M6800>> relative(int code, String mnemonic, int cycles) {
        return new OpcodeRow<>((description, behaviour) ->
                opcodes.add(code, Syntax.of(mnemonic, OperandKind.RELATIVE), cycles, description, cpu -> {
                    int distance = (byte) cpu.nextByte();
                    behaviour.accept(cpu, (cpu.registers.pc + distance) & 0xFFFF);
                }));
    }

    /** The behaviour is given the address of the operand. */
    OpcodeRow<ObjIntConsumer<M6800>> addressed(int code, String mnemonic, int cycles, List<AddressingMode> modes) {
        return new OpcodeRow<>(
                (description, behaviour) -> addModes(code, mnemonic, cycles, modes, description, behaviour));
    }

    /** The behaviour is given the word that was read. */
    OpcodeRow<ObjIntConsumer<M6800>> readingWord(int code, String mnemonic) {
        return new OpcodeRow<>((description, behaviour) -> addModes(
                code,
                mnemonic,
                5,
                WORD_SOURCES,
                description,
                (cpu, address) -> behaviour.accept(cpu, cpu.readWord(address))));
    }

    /** The behaviour is given the address to write to. */
    OpcodeRow<ObjIntConsumer<M6800>> storing(int code, String mnemonic, int cycles) {
        return addressed(code, mnemonic, cycles, TARGETS);
    }

    /** An operation on either accumulator and a byte. The forms for B are 0x40 above those for A. */
    OpcodeRow<Binary> binary(int code, String stem) {
        return new OpcodeRow<>((description, operation) -> {
            addModes(code, stem + "A", 4, BYTE_SOURCES, description, into(Accumulator.A, operation));
            addModes(code + 0x40, stem + "B", 4, BYTE_SOURCES, description, into(Accumulator.B, operation));
        });
    }

    /** An operation that changes either accumulator, or a byte of memory. */
    OpcodeRow<Unary> unary(int code, String stem) {
        return new OpcodeRow<>((description, operation) -> {
            addAccumulatorForms(code, stem, description, operation);
            addModes(
                    code,
                    stem,
                    6,
                    INDEXED_OR_EXTENDED,
                    description,
                    (cpu, address) -> cpu.bus.write(address, operation.apply(cpu.flags, cpu.bus.read(address))));
        });
    }

    /** As {@link #unary}, but nothing is written to memory, which a device would notice. */
    OpcodeRow<Unary> unaryReadOnly(int code, String stem) {
        return new OpcodeRow<>((description, operation) -> {
            addAccumulatorForms(code, stem, description, operation);
            addModes(
                    code,
                    stem,
                    6,
                    INDEXED_OR_EXTENDED,
                    description,
                    (cpu, address) -> operation.apply(cpu.flags, cpu.bus.read(address)));
        });
    }

    private static ObjIntConsumer<M6800> into(Accumulator accumulator, Binary operation) {
        return (cpu, address) -> {
            int result = operation.apply(cpu.flags, cpu.registers.get(accumulator), cpu.bus.read(address));
            cpu.registers.set(accumulator, result);
        };
    }

    /** The forms for A and B take the places of the immediate and the direct one. */
    private void addAccumulatorForms(int code, String stem, Description description, Unary operation) {
        opcodes.add(
                code + IMMEDIATE.opcodeOffset,
                Syntax.of(stem + "A"),
                2,
                description,
                cpu -> cpu.registers.a = operation.apply(cpu.flags, cpu.registers.a));
        opcodes.add(
                code + DIRECT.opcodeOffset,
                Syntax.of(stem + "B"),
                2,
                description,
                cpu -> cpu.registers.b = operation.apply(cpu.flags, cpu.registers.b));
    }

    private void addModes(
            int code,
            String mnemonic,
            int cycles,
            List<AddressingMode> modes,
            Description description,
            ObjIntConsumer<M6800> behaviour) {
        for (AddressingMode mode : modes) {
            opcodes.add(
                    code + mode.opcodeOffset,
                    mode.syntax(mnemonic),
                    cycles + mode.extraCycles,
                    description,
                    cpu -> behaviour.accept(cpu, mode.address(cpu)));
        }
    }
}

package chip8.host.sm83;

import chip8.host.cpu.Description;
import chip8.host.cpu.InstructionSet;
import chip8.host.cpu.OpcodeRow;
import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** Turns a row of a table into the opcodes of its family. A row gives the family's lowest opcode. */
final class Sm83Families {
    /** Gives the new value of A, from the old one and an operand. */
    @FunctionalInterface
    interface Binary {
        int apply(Alu flags, int a, int operand);
    }

    /** Gives the new value of a byte. */
    @FunctionalInterface
    interface Unary {
        int apply(Alu flags, int operand);
    }

    /** A jump, call or return, which is told whether its condition holds. */
    @FunctionalInterface
    interface Branch {
        void run(Sm83 cpu, boolean taken);
    }

    /** How far the form with an immediate is from the one with B. */
    private static final int TO_IMMEDIATE_FORM = 0x46;

    private final InstructionSet<Consumer<Sm83>> opcodes;

    Sm83Families(InstructionSet<Consumer<Sm83>> opcodes) {
        this.opcodes = opcodes;
    }

    /** One opcode, with no operand after it. */
    OpcodeRow<Consumer<Sm83>> single(int code, String text, int cycles) {
        return single(code, Syntax.of(text), cycles);
    }

    OpcodeRow<Consumer<Sm83>> single(int code, Syntax syntax, int cycles) {
        return opcodes.row(code, syntax, cycles);
    }

    void load(int code, String mnemonic, Place target, Place source) {
        single(code, target.after(mnemonic + " ").followedBy(source.after(",")), 1 + target.cycles + source.cycles)
                .means("Copies the second operand to the first.")
                .does(cpu -> target.write(cpu, source.read(cpu)));
    }

    /** An operation on A and a register, the byte at HL, or an immediate. */
    OpcodeRow<Binary> binary(int code, String start) {
        return new OpcodeRow<>((description, operation) -> {
            for (Place source : Place.NUMBERED) {
                addBinary(code + Place.NUMBERED.indexOf(source), start, source, description, operation);
            }
            addBinary(code + TO_IMMEDIATE_FORM, start, Place.IMMEDIATE, description, operation);
        });
    }

    private void addBinary(int code, String start, Place source, Description description, Binary operation) {
        opcodes.add(
                code,
                source.after(start),
                1 + source.cycles,
                description,
                cpu -> cpu.registers.a = operation.apply(cpu.flags, cpu.registers.a, source.read(cpu)));
    }

    /** An operation that changes a register or the byte at HL. The cycles are those for a register. */
    OpcodeRow<Unary> unary(int code, int spacing, String start, int cycles) {
        return new OpcodeRow<>((description, operation) -> {
            for (Place place : Place.NUMBERED) {
                opcodes.add(
                        code + spacing * Place.NUMBERED.indexOf(place),
                        place.after(start),
                        cycles + 2 * place.cycles,
                        description,
                        cpu -> place.write(cpu, operation.apply(cpu.flags, place.read(cpu))));
            }
        });
    }

    /** An operation that only looks at a register or the byte at HL. */
    OpcodeRow<ObjIntConsumer<Alu>> testing(int code, String start, int cycles) {
        return new OpcodeRow<>((description, test) -> {
            for (Place place : Place.NUMBERED) {
                opcodes.add(
                        code + Place.NUMBERED.indexOf(place),
                        place.after(start),
                        cycles + place.cycles,
                        description,
                        cpu -> test.accept(cpu.flags, place.read(cpu)));
            }
        });
    }

    /** An operation on each of the pairs. In its syntax, {@code rr} stands for the pair. */
    OpcodeRow<BiConsumer<Sm83, Pair>> onPairs(
            int code, List<Pair> pairs, String text, OperandKind operand, int cycles) {
        return new OpcodeRow<>((description, behaviour) -> {
            for (Pair pair : pairs) {
                Syntax syntax = new Syntax(text.replace("rr", pair.name()), operand, "");
                opcodes.add(
                        code + 0x10 * pairs.indexOf(pair),
                        syntax,
                        cycles,
                        description,
                        cpu -> behaviour.accept(cpu, pair));
            }
        });
    }

    /** The opcode that always branches, and the four that have a condition. */
    OpcodeRow<Branch> branch(
            int always, int conditional, String mnemonic, OperandKind target, int taken, int notTaken) {
        return new OpcodeRow<>((description, branch) -> {
            opcodes.add(always, Syntax.of(mnemonic, target), taken, description, cpu -> branch.run(cpu, true));
            conditional(conditional, mnemonic, target, taken, notTaken)
                    .means(description.meaning())
                    .does(branch);
        });
    }

    OpcodeRow<Branch> conditional(int code, String mnemonic, OperandKind target, int taken, int notTaken) {
        return new OpcodeRow<>((description, branch) -> {
            for (Condition condition : Condition.values()) {
                String start = mnemonic + " " + condition + (target == OperandKind.NONE ? "" : ",");
                opcodes.add(
                        code + condition.opcodeOffset,
                        new Syntax(start, target, ""),
                        taken,
                        description.followedBy("If the condition fails, it only takes " + notTaken + " cycles."),
                        cpu -> branch.run(cpu, condition.holds(cpu.flags)));
            }
        });
    }
}

package chip8.host.sm83;

import static chip8.host.cpu.OperandKind.LOW_FIRST_WORD;
import static chip8.host.cpu.OperandKind.NONE;
import static chip8.host.cpu.OperandKind.RELATIVE;
import static chip8.host.cpu.OperandKind.SIGNED;
import static chip8.host.sm83.Pair.HL;
import static chip8.host.sm83.Pair.WITH_AF;
import static chip8.host.sm83.Pair.WITH_SP;

import chip8.core.text.Hex;
import chip8.host.cpu.InstructionSet;
import chip8.host.cpu.Syntax;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The SM83's 244 opcodes of one byte. Each family is stated once; {@link PrefixTable} has those that follow CB. */
final class Sm83Table {
    static final InstructionSet<Consumer<Sm83>> OPCODES = new InstructionSet<>();

    private final Sm83Families rows = new Sm83Families(OPCODES);

    static {
        Sm83Table table = new Sm83Table();
        table.byteLoads();
        table.wordLoads();
        table.byteArithmetic();
        table.wordArithmetic();
        table.accumulatorAndCarry();
        table.branches();
        table.control();
    }

    private Sm83Table() {}

    private void byteLoads() {
        for (Place target : Place.NUMBERED) {
            int row = 8 * Place.NUMBERED.indexOf(target);
            rows.load(0x06 + row, "LD", target, Place.IMMEDIATE);
            for (Place source : Place.NUMBERED) {
                // HALT has the place of a load from memory to memory.
                if (target != Place.AT_HL || source != Place.AT_HL) {
                    rows.load(0x40 + row + Place.NUMBERED.indexOf(source), "LD", target, source);
                }
            }
        }
        for (Place memory : Place.THROUGH_PAIRS) {
            int row = 0x10 * Place.THROUGH_PAIRS.indexOf(memory);
            storeAndLoadA(0x02 + row, 0x0A + row, "LD", memory);
        }
        storeAndLoadA(0xE0, 0xF0, "LDH", Place.AT_FF00_PLUS_BYTE);
        storeAndLoadA(0xE2, 0xF2, "LDH", Place.AT_FF00_PLUS_C);
        storeAndLoadA(0xEA, 0xFA, "LD", Place.AT_ADDRESS);
    }

    private void storeAndLoadA(int store, int load, String mnemonic, Place memory) {
        rows.load(store, mnemonic, memory, Place.A);
        rows.load(load, mnemonic, Place.A, memory);
    }

    private void wordLoads() {
        rows.onPairs(0x01, WITH_SP, "LD rr,", LOW_FIRST_WORD, 3)
                .means("Sets the pair to the word.")
                .does((cpu, pair) -> cpu.registers.set(pair, cpu.nextWord()));
        rows.single(0x08, new Syntax("LD [", LOW_FIRST_WORD, "],SP"), 5)
                .means("Stores SP, low byte first.")
                .does(cpu -> {
                    int address = cpu.nextWord();
                    cpu.bus.write(address, cpu.registers.sp & 0xFF);
                    cpu.bus.write((address + 1) & 0xFFFF, cpu.registers.sp >> 8);
                });
        rows.single(0xF9, "LD SP,HL", 2).means("Copies HL to SP.").does(cpu -> {
            cpu.bus.idle();
            cpu.registers.sp = cpu.registers.get(HL);
        });
        rows.onPairs(0xC5, WITH_AF, "PUSH rr", NONE, 4)
                .means("Pushes the pair.")
                .does((cpu, pair) -> cpu.push(cpu.registers.get(pair)));
        rows.onPairs(0xC1, WITH_AF.subList(0, 3), "POP rr", NONE, 3)
                .means("Pops the pair.")
                .does((cpu, pair) -> cpu.registers.set(pair, cpu.pop()));
        rows.single(0xF1, "POP AF", 3)
                .means("Pops A and the flags. The low four bits of F stay 0.")
                .changes("ZNHC")
                .does(cpu -> cpu.registers.set(Pair.AF, cpu.pop()));
    }

    private void byteArithmetic() {
        rows.binary(0x80, "ADD A,")
                .means("Adds the operand to A.")
                .changes("Z0HC")
                .does((flags, a, m) -> flags.add(a, m, 0));
        rows.binary(0x88, "ADC A,")
                .means("Adds the operand and the carry to A.")
                .changes("Z0HC")
                .does((flags, a, m) -> flags.add(a, m, flags.carryBit()));
        rows.binary(0x90, "SUB ")
                .means("Subtracts the operand from A.")
                .changes("Z1HC")
                .does((flags, a, m) -> flags.subtract(a, m, 0));
        rows.binary(0x98, "SBC A,")
                .means("Subtracts the operand and the carry from A.")
                .changes("Z1HC")
                .does((flags, a, m) -> flags.subtract(a, m, flags.carryBit()));
        rows.binary(0xA0, "AND ")
                .means("ANDs A with the operand.")
                .changes("Z010")
                .does((flags, a, m) -> flags.result(a & m, false, true, false));
        rows.binary(0xA8, "XOR ")
                .means("XORs A with the operand.")
                .changes("Z000")
                .does((flags, a, m) -> flags.result(a ^ m, false, false, false));
        rows.binary(0xB0, "OR ")
                .means("ORs A with the operand.")
                .changes("Z000")
                .does((flags, a, m) -> flags.result(a | m, false, false, false));
        rows.binary(0xB8, "CP ")
                .means("Sets the flags as SUB would.")
                .changes("Z1HC")
                .does((flags, a, m) -> {
                    flags.subtract(a, m, 0);
                    return a;
                });
        rows.unary(0x04, 8, "INC ", 1)
                .means("Adds 1 to the operand.")
                .changes("Z0H-")
                .does(Alu::increment);
        rows.unary(0x05, 8, "DEC ", 1)
                .means("Subtracts 1 from the operand.")
                .changes("Z1H-")
                .does(Alu::decrement);
    }

    private void wordArithmetic() {
        rows.onPairs(0x03, WITH_SP, "INC rr", NONE, 2)
                .means("Adds 1 to the pair.")
                .does((cpu, pair) -> {
                    cpu.bus.idle();
                    cpu.registers.move(pair, 1);
                });
        rows.onPairs(0x0B, WITH_SP, "DEC rr", NONE, 2)
                .means("Subtracts 1 from the pair.")
                .does((cpu, pair) -> {
                    cpu.bus.idle();
                    cpu.registers.move(pair, -1);
                });
        rows.onPairs(0x09, WITH_SP, "ADD HL,rr", NONE, 2)
                .means("Adds the pair to HL. H is the carry out of bit 11.")
                .changes("-0HC")
                .does((cpu, pair) -> {
                    cpu.bus.idle();
                    cpu.registers.set(HL, cpu.flags.addWords(cpu.registers.get(HL), cpu.registers.get(pair)));
                });
        rows.single(0xE8, new Syntax("ADD SP,", SIGNED, ""), 4)
                .means("Adds the offset to SP. H and C come from the low byte.")
                .changes("00HC")
                .does(cpu -> {
                    cpu.registers.sp = cpu.flags.addOffset(cpu.registers.sp, cpu.nextByte());
                    cpu.bus.idle();
                    cpu.bus.idle();
                });
        rows.single(0xF8, new Syntax("LD HL,SP", SIGNED, ""), 3)
                .means("Sets HL to SP plus the offset. H and C come from the low byte.")
                .changes("00HC")
                .does(cpu -> {
                    cpu.registers.set(HL, cpu.flags.addOffset(cpu.registers.sp, cpu.nextByte()));
                    cpu.bus.idle();
                });
    }

    private void accumulatorAndCarry() {
        rotateA(0x07, Shift.RLC);
        rotateA(0x0F, Shift.RRC);
        rotateA(0x17, Shift.RL);
        rotateA(0x1F, Shift.RR);
        rows.single(0x27, "DAA", 1)
                .means("Corrects A after an addition or subtraction of decimal digits.")
                .changes("Z-0C")
                .does(cpu -> cpu.registers.a = cpu.flags.decimalAdjust(cpu.registers.a));
        rows.single(0x2F, "CPL", 1)
                .means("Flips each bit of A.")
                .changes("-11-")
                .does(cpu -> {
                    cpu.registers.a ^= 0xFF;
                    cpu.flags.set(cpu.flags.zero, true, true, cpu.flags.carry);
                });
        rows.single(0x37, "SCF", 1)
                .means("Sets the carry.")
                .changes("-001")
                .does(cpu -> cpu.flags.set(cpu.flags.zero, false, false, true));
        rows.single(0x3F, "CCF", 1)
                .means("Flips the carry.")
                .changes("-00C")
                .does(cpu -> cpu.flags.set(cpu.flags.zero, false, false, !cpu.flags.carry));
    }

    private void rotateA(int code, Shift shift) {
        rows.single(code, shift + "A", 1)
                .means("As " + shift + " A, but clears Z.")
                .changes("000C")
                .does(cpu -> {
                    cpu.registers.a = shift.apply(cpu.flags, cpu.registers.a);
                    cpu.flags.zero = false;
                });
    }

    private void branches() {
        rows.branch(0xC3, 0xC2, "JP", LOW_FIRST_WORD, 4, 3).means("Jumps.").does((cpu, taken) -> {
            int target = cpu.nextWord();
            if (taken) {
                cpu.jump(target);
            }
        });
        rows.branch(0x18, 0x20, "JR", RELATIVE, 3, 2).means("Jumps.").does((cpu, taken) -> {
            int distance = (byte) cpu.nextByte();
            if (taken) {
                cpu.jump(cpu.registers.pc + distance);
            }
        });
        rows.single(0xE9, "JP HL", 1).means("Jumps to HL.").does(cpu -> cpu.registers.pc = cpu.registers.get(HL));
        rows.branch(0xCD, 0xC4, "CALL", LOW_FIRST_WORD, 6, 3)
                .means("Pushes PC, and jumps.")
                .does((cpu, taken) -> {
                    int target = cpu.nextWord();
                    if (taken) {
                        cpu.call(target);
                    }
                });
        IntStream.range(0, 8)
                .map(number -> 8 * number)
                .forEach(target -> rows.single(0xC7 + target, "RST $" + Hex.digits(target, 2), 4)
                        .means("Pushes PC, and jumps.")
                        .does(cpu -> cpu.call(target)));
        rows.single(0xC9, "RET", 4).means("Pops PC.").does(cpu -> cpu.jump(cpu.pop()));
        rows.conditional(0xC0, "RET", NONE, 5, 2).means("Pops PC.").does((cpu, taken) -> {
            cpu.bus.idle();
            if (taken) {
                cpu.jump(cpu.pop());
            }
        });
        rows.single(0xD9, "RETI", 4)
                .means("Pops PC, and enables interrupts at once.")
                .does(cpu -> {
                    cpu.jump(cpu.pop());
                    cpu.registers.interruptsEnabled = true;
                });
    }

    private void control() {
        rows.single(0x00, "NOP", 1).means("Does nothing.").does(cpu -> {});
        rows.single(0xF3, "DI", 1).means("Disables interrupts.").does(cpu -> cpu.registers.interruptsEnabled = false);
        rows.single(0xFB, "EI", 1)
                .means("Enables interrupts after the next instruction.")
                .does(cpu -> cpu.registers.enablingInterrupts = true);
        rows.single(0x76, "HALT", 1)
                .means("Waits until an interrupt is pending. If one already is, the next byte is read twice.")
                .does(Sm83::halt);
        rows.single(0x10, "STOP", 1).means("Waits until a button is pressed.").does(Sm83::stop);
    }
}

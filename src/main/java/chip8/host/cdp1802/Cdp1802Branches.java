package chip8.host.cdp1802;

import chip8.host.cdp1802.Cdp1802Table.Behaviour;
import chip8.host.cpu.InstructionSet;
import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;
import java.util.stream.IntStream;

/** The branches and skips of the CDP1802: opcodes 30 to 3F and C0 to CF. */
final class Cdp1802Branches {
    @FunctionalInterface
    private interface Condition {
        boolean holds(Cdp1802Registers registers, Pins bus);

        default Condition negated() {
            return (registers, bus) -> !holds(registers, bus);
        }
    }

    private static final Condition ALWAYS = (registers, bus) -> true;
    private static final int LONG_CYCLES = 3;

    private final InstructionSet<Behaviour> opcodes;

    private Cdp1802Branches(InstructionSet<Behaviour> opcodes) {
        this.opcodes = opcodes;
    }

    static void addTo(InstructionSet<Behaviour> opcodes) {
        Cdp1802Branches branches = new Cdp1802Branches(opcodes);
        branches.unconditional();
        branches.conditional();
    }

    private void unconditional() {
        shortBranch(0x30, "BR", "", ALWAYS);
        longBranch(0xC0, "LBR", "", ALWAYS);
        longSkip(0xC8, "LSKP", "", ALWAYS);
        opcodes.row(0x38, Syntax.of("SKP"), Cdp1802Table.CYCLES)
                .means("Skips a byte.")
                .does((registers, bus) -> registers.skip(1));
        opcodes.row(0xC4, Syntax.of("NOP"), LONG_CYCLES).means("Does nothing.").does((registers, bus) -> {});
    }

    private void conditional() {
        onRegister(1, "Q", "NQ", "Q is 1", (registers, bus) -> registers.q == 1);
        onRegister(2, "Z", "NZ", "D is 0", (registers, bus) -> registers.d == 0);
        onRegister(3, "DF", "NF", "DF is 1", (registers, bus) -> registers.df == 1);
        IntStream.rangeClosed(1, 4).forEach(this::onFlagLine);
        longSkip(0xCC, "LSIE", " if interrupts are enabled", (registers, bus) -> registers.ie == 1);
    }

    /** The six instructions that test one condition, whose number is in the low bits of each opcode. */
    private void onRegister(int number, String suffix, String negatedSuffix, String words, Condition condition) {
        shortBranch(0x30 + number, "B" + suffix, " if " + words, condition);
        shortBranch(0x38 + number, "B" + negatedSuffix, " unless " + words, condition.negated());
        longBranch(0xC0 + number, "LB" + suffix, " if " + words, condition);
        longBranch(0xC8 + number, "LB" + negatedSuffix, " unless " + words, condition.negated());
        longSkip(0xCC + number, "LS" + suffix, " if " + words, condition);
        longSkip(0xC4 + number, "LS" + negatedSuffix, " unless " + words, condition.negated());
    }

    /** The flag lines have only short branches. */
    private void onFlagLine(int line) {
        Condition active = (registers, bus) -> bus.flag(line);
        shortBranch(0x33 + line, "B" + line, " if EF" + line + " is active", active);
        shortBranch(0x3B + line, "BN" + line, " unless EF" + line + " is active", active.negated());
    }

    private void shortBranch(int code, String mnemonic, String when, Condition condition) {
        opcodes.row(code, Syntax.of(mnemonic, OperandKind.IN_PAGE), Cdp1802Table.CYCLES)
                .means("Branches within the page" + when + ".")
                .does((registers, bus) -> {
                    int page = registers.pc() & 0xFF00;
                    int place = nextByte(registers, bus);
                    if (condition.holds(registers, bus)) {
                        registers.jump(page | place);
                    }
                });
    }

    private void longBranch(int code, String mnemonic, String when, Condition condition) {
        opcodes.row(code, Syntax.of(mnemonic, OperandKind.WORD), LONG_CYCLES)
                .means("Branches anywhere" + when + ".")
                .does((registers, bus) -> {
                    int high = nextByte(registers, bus);
                    int low = nextByte(registers, bus);
                    if (condition.holds(registers, bus)) {
                        registers.jump(high << 8 | low);
                    }
                });
    }

    private void longSkip(int code, String mnemonic, String when, Condition condition) {
        opcodes.row(code, Syntax.of(mnemonic), LONG_CYCLES)
                .means("Skips two bytes" + when + ".")
                .does((registers, bus) -> {
                    if (condition.holds(registers, bus)) {
                        registers.skip(2);
                    }
                });
    }

    private static int nextByte(Cdp1802Registers registers, Pins bus) {
        return bus.read(registers.advance(registers.p));
    }
}

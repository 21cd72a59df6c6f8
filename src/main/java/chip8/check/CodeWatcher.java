package chip8.check;

import chip8.core.MachineView;
import chip8.core.text.Hex;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Tells writes that damage code from those that patch it on purpose. */
final class CodeWatcher {
    private static final String KIND = "code-overwritten";
    private static final String REMEDY = "check where I points, and reserve as many bytes there as are written";

    private final ProgramMap program;
    private final RunLog log;
    private final Map<Integer, Write> changes = new HashMap<>();
    private final BitSet damaged = new BitSet();

    CodeWatcher(ProgramMap program, RunLog log) {
        this.program = program;
        this.log = log;
    }

    void wrote(Write write, MachineView machine) {
        for (int address = write.start(); address < write.end(); address++) {
            if (machine.read(address) == program.code().octet(address)) {
                changes.remove(address);
                damaged.clear(address);
            } else {
                changes.put(address, write);
                damaged.set(address, program.isInStatement(address) && isAccident(write, address, machine));
            }
            if (program.isInStatement(address) && spills(write) && log.isNew(KIND, write.pc())) {
                log.add(Finding.warning(KIND, write.pc(), describe(write, address), REMEDY)
                        .at(write.moment()));
            }
        }
    }

    /** A patch aims at code. This aimed at data, and missed. */
    private boolean spills(Write write) {
        return !program.isInStatement(write.base()) && !isHandMadeInstruction(write.base());
    }

    /** Bytes that stand among statements and are run with them. */
    private boolean isHandMadeInstruction(int address) {
        return program.code().instructions().containsKey(address)
                || program.code().instructions().containsKey(address - 1);
    }

    private boolean isAccident(Write write, int address, MachineView machine) {
        boolean aimsAtOperand = !program.startsStatement(write.start()) && program.isInStatement(write.start());
        boolean changesOpcode = program.startsStatement(address)
                && machine.read(address) >> 4 != program.code().octet(address) >> 4;
        return spills(write) || (changesOpcode && (aimsAtOperand || write.isDecimal()));
    }

    void executing(int pc) {
        int address = damaged.get(pc) ? pc : pc + 1;
        Write write = damaged.get(address) ? changes.get(address) : null;
        if (write != null) {
            log.addLast(Finding.error(KIND, write.pc(), describe(write, address) + ", which then runs", REMEDY)
                    .at(write.moment()));
        }
    }

    /** Blames a crash on the write that made the instruction, if one did. */
    void crashed(int pc) {
        Write write = changes.getOrDefault(pc, changes.get(pc + 1));
        if (write != null) {
            String message = "this overwrites the code at " + Hex.address(pc) + ", where the program then crashes";
            log.addLast(Finding.error(KIND, write.pc(), message, REMEDY).at(write.moment()));
        }
    }

    private String describe(Write write, int address) {
        return "this write from " + program.name(write.base()) + " reaches the code at " + program.name(address);
    }
}

package chip8.check;

import chip8.core.spec.Flow;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks where each {@code jump0} lands. */
final class JumpTableWatcher {
    private static final String KIND = "jump-table";

    private final ProgramMap program;
    private final RunLog log;
    private final Set<List<Integer>> judged = new HashSet<>();

    JumpTableWatcher(ProgramMap program, RunLog log) {
        this.program = program;
        this.log = log;
    }

    /** The machine has jumped from an address to an entry of a table. */
    void jumped(int pc, int table, int target, Finding.Moment moment) {
        // The verdict rests on the program as it was loaded, and may take a walk through all of the table.
        if (target == table || isInsideInstruction(table) || !judged.add(List.of(pc, table, target))) {
            return;
        }
        if (isInsideInstruction(target) || (target < endOfJumps(table) && (target - table) % 2 == 1)) {
            log.addLast(Finding.error(
                            KIND,
                            pc,
                            landing(table, target) + "in the middle of an instruction",
                            "multiply the index by the size of an entry, which is 2 for a jump")
                    .at(moment));
        } else if (isPastEnd(table, target) && log.isNew(KIND, pc)) {
            log.add(Finding.warning(
                            KIND,
                            pc,
                            landing(table, target) + "past the end of the table",
                            "keep the index in range, or add the missing entries")
                    .at(moment));
        }
    }

    private String landing(int table, int target) {
        return "this lands " + (target - table) + (target - table == 1 ? " byte" : " bytes") + " after "
                + program.name(table) + ", ";
    }

    private boolean isInsideInstruction(int address) {
        return program.isInStatement(address) && !program.startsStatement(address) && !program.isLabel(address);
    }

    private int endOfJumps(int table) {
        int end = table;
        while (program.code().decode(end).flow() == Flow.JUMP) {
            end += 2;
        }
        return end;
    }

    /** Entries may have labels of their own, so a label ends a table only after several that have none. */
    private boolean isPastEnd(int table, int target) {
        if (!program.startsStatement(table)) {
            return false;
        }
        int end = program.labelAfter(table);
        long entries = IntStream.range(table, end).filter(this::endsEntry).count();
        boolean amongJumps = target < endOfJumps(table);
        return target >= end && (!program.isInStatement(target) || (entries > 1 && !amongJumps));
    }

    private boolean endsEntry(int address) {
        Flow flow = program.code().decode(address).flow();
        return program.startsStatement(address) && (flow == Flow.JUMP || flow == Flow.RETURN);
    }

    /** A jump that left its table explains the crash that follows. */
    void crashed() {
        log.findings().stream()
                .filter(finding -> finding.kind().equals(KIND))
                .findFirst()
                .ifPresent(jump -> log.addLast(new Finding(
                        Finding.Severity.ERROR,
                        KIND,
                        jump.address(),
                        jump.message() + ", and the program then crashes",
                        jump.remedy(),
                        jump.moment())));
    }
}

package chip8.check;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.MachineView;
import chip8.core.Op;
import chip8.core.spec.Effect;
import chip8.core.spec.Flow;
import chip8.core.spec.Span;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds writes that run past their array into a picture. Running on into other variables is an idiom. */
final class SpriteWatcher {
    private final ProgramMap program;

    /** All three go by the address of a label. */
    private final Map<Integer, Write> spills = new LinkedHashMap<>();

    private final BitSet drawn = new BitSet();
    private final BitSet variables = new BitSet();

    SpriteWatcher(ProgramMap program) {
        this.program = program;
        program.code().instructions().keySet().forEach(this::noteIfDrawn);
    }

    /** The run may never come to draw a picture, so the code that would do so counts too. */
    private void noteIfDrawn(int address) {
        ControlFlow code = program.code();
        Op op = code.decode(address).op();
        if (op != Op.POINT && op != Op.POINT_LONG) {
            return;
        }
        int next = code.after(address);
        while (code.contains(next, 2) && keepsArray(code.decode(next))) {
            next = code.after(next);
        }
        if (code.decode(next).op() == Op.DRAW) {
            read(code.operandAddress(address), Span.SPRITE);
        }
    }

    private static boolean keepsArray(Instruction instruction) {
        return instruction.op() == Op.ADD_TO_I
                || (instruction.flow() == Flow.NEXT && instruction.op() != Op.DRAW && !instruction.changes(Effect.I));
    }

    void read(int base, Span span) {
        int label = program.labelOver(base);
        if (label >= 0 && span == Span.SPRITE) {
            drawn.set(label);
        }
    }

    void wrote(Write write, MachineView machine) {
        int array = program.labelOver(write.base());
        if (array < 0) {
            return;
        }
        variables.set(array);
        for (int address = write.start(); address < write.end(); address++) {
            int label = program.labelOver(address);
            boolean changed = machine.read(address) != program.code().octet(address);
            if (label > array && changed && program.code().contains(address, 1) && !program.isInStatement(address)) {
                spills.putIfAbsent(label, write);
            }
        }
    }

    /** Only the end of the run shows which labels nothing writes to on purpose. */
    List<Finding> findings() {
        return spills.entrySet().stream()
                .filter(spill -> isPicture(spill.getKey()))
                .map(spill -> finding(spill.getValue(), spill.getKey()))
                .toList();
    }

    /** A sprite that starts out blank is a buffer, which is there to be filled. */
    private boolean isPicture(int label) {
        return drawn.get(label)
                && !variables.get(label)
                && IntStream.range(label, program.labelAfter(label))
                        .anyMatch(address -> program.code().octet(address) != 0);
    }

    private Finding finding(Write write, int sprite) {
        String array = program.name(program.labelOver(write.base()));
        return Finding.warning(
                        "sprite-overwritten",
                        write.pc(),
                        "this writes past the end of " + array + " into the sprite " + program.name(sprite),
                        "reserve more bytes at " + array + ", or check the offset that is added to I")
                .at(write.moment());
    }
}

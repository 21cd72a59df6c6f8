package chip8.rom.detect;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platforms;
import chip8.core.QuirkValue;
import chip8.core.spec.Effect;
import chip8.core.text.Hex;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the places where a ROM's own code shows which behaviour it expects. */
final class QuirkEvidence {
    private static final int LOOK_AHEAD = 40;
    private static final int LOOK_BACK = 4;

    private final ControlFlow code;

    private QuirkEvidence(ControlFlow code) {
        this.code = code;
    }

    static ReasonedChoices of(ControlFlow code) {
        QuirkEvidence evidence = new QuirkEvidence(code);
        return evidence.index().over(evidence.jumps()).over(Origin.of(code)).over(evidence.shifts());
    }

    private List<Integer> addressesOf(Op... ops) {
        List<Integer> found = new ArrayList<>();
        code.instructions().forEach((address, instruction) -> {
            if (Arrays.asList(ops).contains(instruction.op())) {
                found.add(address);
            }
        });
        return found;
    }

    /** Assemblers for the HP 48 left a shift's Y at 0; and a value put in VX just before is meant to be shifted. */
    private ReasonedChoices shifts() {
        List<Integer> inPlace = new ArrayList<>();
        boolean fromY = false;
        for (int address : addressesOf(Op.SHIFT_LEFT, Op.SHIFT_RIGHT)) {
            Instruction shift = code.decode(address);
            int prepared = lastSet(address, shift.x(), shift.y());
            if (shift.x() != shift.y() && (prepared == shift.x() || (shift.y() == 0 && prepared < 0))) {
                inPlace.add(address);
            } else if (shift.x() != shift.y()) {
                fromY = true;
            }
        }
        if (inPlace.size() < (fromY ? 3 : 1)) {
            return ReasonedChoices.NONE;
        }
        return ReasonedChoices.of(
                Choices.NONE.withQuirks(List.of(QuirkValue.SHIFT_VX_ON, QuirkValue.INDEX_UNCHANGED)),
                "detected: it shifts VX in place, as at " + Hex.address(inPlace.get(0))
                        + ", so it was written for the HP 48");
    }

    private ReasonedChoices jumps() {
        for (int address : addressesOf(Op.JUMP_OFFSET)) {
            int x = code.decode(address).x();
            int offset = lastSet(address, x, 0);
            if (x != 0 && offset >= 0) {
                return Detector.quirk(
                        offset == 0 ? QuirkValue.JUMP_VX_OFF : QuirkValue.JUMP_VX_ON,
                        "V" + Hex.digits(offset, 1) + " is set just before the BNNN at " + Hex.address(address));
            }
        }
        return ReasonedChoices.NONE;
    }

    /** Which of two registers the instructions just before an address wrote last, or -1. */
    private int lastSet(int address, int one, int other) {
        for (int at = address - 2;
                at >= address - 2 * LOOK_BACK && code.instructions().containsKey(at);
                at -= 2) {
            int written = code.decode(at).registersWritten(Platforms.plain().quirks());
            if ((written >> one & 1) != 0) {
                return one;
            } else if ((written >> other & 1) != 0) {
                return other;
            }
        }
        return -1;
    }

    /** Reading and then writing back expects I to stay; reading or writing twice expects it to move on. */
    private ReasonedChoices index() {
        List<Integer> staying = new ArrayList<>();
        List<Integer> moving = new ArrayList<>();
        for (int address : addressesOf(Op.LOAD, Op.SAVE)) {
            Instruction first = code.decode(address);
            Instruction second = nextUseOfI(address);
            if (second != null && second.op() == first.op()) {
                moving.add(address);
            } else if (second != null
                    && second.op() == Op.SAVE
                    && second.x() == first.x()
                    && !second.equals(code.decode(address + 2))) {
                staying.add(address);
            }
        }
        if (staying.size() > 2 * moving.size()) {
            return Detector.quirk(
                    QuirkValue.INDEX_UNCHANGED,
                    "what is read at " + Hex.address(staying.get(0)) + " is written back without setting I again");
        }
        return moving.size() < 2 + staying.size()
                ? ReasonedChoices.NONE
                : Detector.quirk(
                        QuirkValue.INDEX_X_PLUS_ONE,
                        "memory is walked through from " + Hex.address(moving.get(0)) + " without setting I again");
    }

    private @Nullable Instruction nextUseOfI(int address) {
        Deque<Integer> pending = new ArrayDeque<>(code.successors(address));
        for (int seen = 0; seen < LOOK_AHEAD && !pending.isEmpty(); seen++) {
            int next = pending.remove();
            Instruction instruction = code.decode(next);
            if (instruction.op() == Op.LOAD || instruction.op() == Op.SAVE || instruction.op() == Op.DRAW) {
                return instruction;
            } else if (instruction.op() == Op.CALL) {
                pending.add(instruction.nnn());
            } else if (!instruction.changes(Effect.I)) {
                pending.addAll(code.successors(next));
            }
        }
        return null;
    }
}

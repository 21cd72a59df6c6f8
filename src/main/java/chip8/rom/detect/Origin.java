package chip8.rom.detect;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.QuirkValue;
import chip8.core.spec.Flow;
import chip8.core.text.Hex;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;
import java.util.List;

/** Tells programs made with Octo from older ones by their idioms, since each tool's programs expect its quirks. */
public final class Origin {
    static final List<QuirkValue> OCTO_QUIRKS =
            List.of(QuirkValue.SHIFT_VX_OFF, QuirkValue.INDEX_X_PLUS_ONE, QuirkValue.JUMP_VX_OFF, QuirkValue.WRAP_ON);

    private Origin() {}

    public static boolean isOcto(ControlFlow code) {
        return !of(code).reasons().isEmpty();
    }

    static ReasonedChoices of(ControlFlow code) {
        for (int address : code.instructions().keySet()) {
            String idiom = idiomAt(code, address);
            if (!idiom.isEmpty()) {
                return ReasonedChoices.of(
                        Choices.NONE.withQuirks(OCTO_QUIRKS),
                        "detected: it " + idiom + " at " + Hex.address(address) + ", as programs made with Octo do");
            }
        }
        return ReasonedChoices.NONE;
    }

    /** Octo's compiler and its manual use VF as a scratch register, which earlier authors avoided. */
    private static String idiomAt(ControlFlow code, int address) {
        Instruction first = code.decode(address);
        Instruction second = code.decode(address + 2);
        if (first.x() != 0xF || second.x() != 0xF) {
            return "";
        }
        boolean loads = first.op() == Op.SET_BYTE || first.op() == Op.COPY;
        return switch (second.op()) {
            case SUBTRACT, SUBTRACT_FROM ->
                loads && code.decode(address + 4).flow() == Flow.SKIP ? "compares through VF" : "";
            case SKIP_IF_KEY, SKIP_UNLESS_KEY -> loads ? "tests a key through VF" : "";
            case SKIP_IF_BYTE -> first.op() == Op.READ_DELAY ? "polls the timer through VF" : "";
            default -> "";
        };
    }
}

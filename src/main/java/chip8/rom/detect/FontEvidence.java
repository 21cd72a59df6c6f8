package chip8.rom.detect;

import chip8.analysis.Access;
import chip8.analysis.ControlFlow;
import chip8.analysis.Trial;
import chip8.core.Instruction;
import chip8.core.MachineView;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Font;
import chip8.core.spec.FontLayout;
import chip8.core.text.Hex;
import chip8.rom.Choices;
import chip8.rom.ReasonedChoices;

/** Octo keeps its font at 0x000, and some programs take their digits from there without asking FX29. */
final class FontEvidence implements Trial.CloseWatcher {
    private static final int END_OF_FONT = FontLayout.AS_IN_OCTO.largeDigit(0);

    private ReasonedChoices found = ReasonedChoices.NONE;
    private boolean usesAsVariables;

    /** From an ANNN that points into the font for a sprite, however late in the game that is. */
    static ReasonedChoices of(ControlFlow code) {
        ReasonedChoices found = ReasonedChoices.NONE;
        for (int address : code.instructions().descendingKeySet()) {
            Instruction point = code.decode(address);
            if (point.op() == Op.POINT && point.nnn() < END_OF_FONT) {
                Instruction use = IndexUse.next(code, code.successors(address));
                if (use == null || use.op() != Op.DRAW) {
                    return ReasonedChoices.NONE;
                }
                found = isStrayByte(point.nnn(), use.n()) ? found : octoFont(point.nnn());
            }
        }
        return found;
    }

    /** What the watched runs have shown. A program that writes down there wants room, not a font. */
    ReasonedChoices seen() {
        return usesAsVariables ? ReasonedChoices.NONE : found;
    }

    @Override
    public void before(Trial trial, int word) {
        MachineView machine = trial.machine();
        if (machine.i() < END_OF_FONT) {
            usesAsVariables |= Access.writing(machine, word).isAtIndex();
            Access read = Access.reading(machine, word);
            if (found.choices().platform() == null && read.isAtIndex() && !isStrayByte(machine.i(), read.length())) {
                found = octoFont(machine.i());
            }
        }
    }

    /** Games for the VIP borrow single bytes of its interpreter, which lies at the same addresses. */
    private static boolean isStrayByte(int address, int length) {
        return length == 1 && address % Font.ROWS != 0;
    }

    static boolean isMissingOn(Platform platform) {
        return platform.isMainstream() && platform.fontLayout() != FontLayout.AS_IN_OCTO;
    }

    private static ReasonedChoices octoFont(int address) {
        Platform platform = Platforms.first(candidate -> candidate.fontLayout() == FontLayout.AS_IN_OCTO)
                .orElseThrow();
        return ReasonedChoices.of(
                Choices.NONE.withPlatform(platform).withQuirks(Origin.OCTO_QUIRKS),
                "detected: it reads " + Hex.address(address) + ", where Octo keeps its font");
    }
}

package chip8.cli.output;

import chip8.core.Draft;
import chip8.core.Engine;
import chip8.core.Instruction;
import chip8.core.Interpreter;
import chip8.core.text.Hex;

/** An interpreter that writes a line before each instruction. */
public record Tracer(TextOutput output) implements Engine {
    @Override
    public int run(Draft draft, int count) {
        int word = draft.fetch();
        String text = Instruction.decode(draft.cpu.platform(), word).classic(draft.ram.word(draft.pc + 2));
        StringBuilder line = new StringBuilder(Hex.address(draft.pc))
                .append("  ")
                .append(Hex.digits(word, 4))
                .append("  ")
                .append(text);
        line.append(" ".repeat(Math.max(1, 20 - text.length())))
                .append("I=")
                .append(Hex.digits(draft.i, 4))
                .append(" V=");
        for (int value : draft.v) {
            line.append(Hex.digits(value, 2)).append(' ');
        }
        output.line(line.append("frame=").append(draft.frame));
        return Interpreter.INSTANCE.run(draft, 1);
    }
}

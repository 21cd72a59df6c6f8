package chip8.core;

import org.jspecify.annotations.Nullable;

/** The engine that looks each word up in the instruction table, once for as long as it stays in memory. */
@Internal
public enum Interpreter implements Engine {
    INSTANCE;

    @Override
    public int run(Draft draft, int count) {
        return draft.ram.size() == draft.ram.flatSize() ? runFromTable(draft, count) : runFromMemory(draft, count);
    }

    /** A table for each address of 16 MB would take far more room than its speed is worth. */
    private static int runFromMemory(Draft draft, int count) {
        int left = count;
        do {
            draft.execute(draft.fetch());
        } while (--left > 0 && !draft.interrupted);
        return count - left;
    }

    private static int runFromTable(Draft draft, int count) {
        Quirks quirks = draft.cpu.quirks();
        Decoded decoded = draft.ram.decoded();
        @Nullable Op[] ops = decoded.ops;
        char[] words = decoded.words;
        int left = count;
        do {
            int pc = draft.pc & (ops.length - 1);
            Op op = ops[pc];
            if (op == null) {
                words[pc] = (char) draft.fetch();
                op = draft.decode(words[pc]);
                ops[pc] = op;
                draft.noteRun(words[pc]);
            }
            draft.pc = (pc + 2) & (ops.length - 1);
            op.run(draft, quirks, words[pc]);
        } while (--left > 0 && !draft.interrupted);
        return count - left;
    }
}

package chip8.core;

import chip8.core.spec.Encoding;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For one platform, the row of the instruction table that each of the 65,536 words belongs to. */
final class Decoder {
    private static final Map<Platform, Decoder> BY_PLATFORM = new ConcurrentHashMap<>();

    final Op[] ops = new Op[0x10000];

    /** Whether any instruction is longer than a word. */
    final boolean hasLongRows;

    private Decoder(Platform platform) {
        Op[] rows = Op.values();
        boolean anyLong = false;
        // Backwards, so that the first matching row wins.
        for (int index = rows.length - 1; index >= 0; index--) {
            Row row = rows[index].row();
            if (platform.has(row.feature())) {
                enter(rows[index], row.encoding(), false);
                anyLong |= row.length() > 2;
            }
        }
        hasLongRows = anyLong;
        for (Op op : rows) {
            for (Row.Variant variant : op.row().variants()) {
                if (platform.has(variant.feature())) {
                    enter(op, variant.encoding(), true);
                }
            }
        }
    }

    static Decoder of(Platform platform) {
        return BY_PLATFORM.computeIfAbsent(platform, Decoder::new);
    }

    /** Counts through every value that the operands' bits can have. */
    private void enter(Op op, Encoding encoding, boolean onlyWhereUndefined) {
        int opcode = encoding.opcode();
        int operandMask = encoding.operandMask();
        if (!onlyWhereUndefined && Integer.bitCount(operandMask + 1) == 1) {
            enterRange(op, opcode, operandMask + 1);
            return;
        }
        int operands = 0;
        do {
            if (!onlyWhereUndefined || ops[opcode | operands] == Op.UNDEFINED) {
                ops[opcode | operands] = op;
            }
            operands = (operands - operandMask) & operandMask;
        } while (operands != 0);
    }

    /** By doubling, a power of two. In a JVM that has just started, a loop over each word takes milliseconds. */
    private void enterRange(Op op, int first, int count) {
        ops[first] = op;
        for (int done = 1; done < count; done *= 2) {
            System.arraycopy(ops, first, ops, first + done, done);
        }
    }
}

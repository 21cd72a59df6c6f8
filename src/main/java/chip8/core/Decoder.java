package chip8.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For each platform, the row of the instruction table that each of the 65,536 words belongs to. */
final class Decoder {
    private static final Map<Platform, Op[]> TABLES = new ConcurrentHashMap<>();

    private Decoder() {}

    static Op[] of(Platform platform) {
        return TABLES.computeIfAbsent(platform, Decoder::build);
    }

    private static Op[] build(Platform platform) {
        Op[] table = new Op[0x10000];
        Op[] rows = Op.values();
        // Backwards, so that the first matching row wins.
        for (int index = rows.length - 1; index >= 0; index--) {
            Row row = rows[index].row();
            if (platform.has(row.feature())) {
                int operands = row.operandMask();
                int fixed = row.fixedBits();
                int operand = 0;
                do {
                    table[fixed | operand] = rows[index];
                    operand = (operand - operands) & operands;
                } while (operand != 0);
            }
        }
        return table;
    }
}

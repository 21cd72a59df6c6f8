package chip8.core;

import chip8.core.spec.Encoding;
import chip8.core.spec.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For one platform, the row of the instruction table that each of the 65,536 words belongs to. */
final class Decoder {
    /** A pattern that some platforms take for a row: the row's own, or one of its variants. */
    record Claim(Op op, Feature feature, Encoding encoding) {
        /** The lower wins: a narrower pattern, and among equally narrow ones a platform's own. */
        int rank() {
            return 2 * Integer.bitCount(encoding.operandMask()) + (feature == Feature.BASE ? 1 : 0);
        }
    }

    static final List<Claim> STRONGEST_FIRST = claims();

    private static final Map<Platform, Decoder> BY_PLATFORM = new ConcurrentHashMap<>();

    final Op[] ops = new Op[0x10000];

    /** Whether any instruction is longer than a word. */
    final boolean hasLongRows;

    private Decoder(Platform platform) {
        boolean anyLong = false;
        for (int index = STRONGEST_FIRST.size() - 1; index >= 0; index--) {
            Claim claim = STRONGEST_FIRST.get(index);
            if (platform.has(claim.feature())) {
                enter(claim);
                anyLong |= claim.op().length > 2;
            }
        }
        hasLongRows = anyLong;
    }

    static Decoder of(Platform platform) {
        return BY_PLATFORM.computeIfAbsent(platform, Decoder::new);
    }

    /** For a single word, as a whole decoder takes milliseconds to build. */
    static Op find(Platform platform, int word) {
        for (Claim claim : STRONGEST_FIRST) {
            if (platform.has(claim.feature()) && claim.encoding().matches(word)) {
                return claim.op();
            }
        }
        return Op.UNDEFINED;
    }

    private static List<Claim> claims() {
        List<Claim> claims = new ArrayList<>();
        for (Op op : Op.values()) {
            claims.add(new Claim(op, op.row().feature(), op.row().encoding()));
            for (Row.Variant variant : op.row().variants()) {
                claims.add(new Claim(op, variant.feature(), variant.encoding()));
            }
        }
        claims.sort(Comparator.comparingInt(Claim::rank));
        return List.copyOf(claims);
    }

    /** Counts through every value that the operands' bits can have. */
    private void enter(Claim claim) {
        int opcode = claim.encoding().opcode();
        int operandMask = claim.encoding().operandMask();
        int operands = 0;
        do {
            ops[opcode | operands] = claim.op();
            operands = (operands - operandMask) & operandMask;
        } while (operands != 0);
    }
}

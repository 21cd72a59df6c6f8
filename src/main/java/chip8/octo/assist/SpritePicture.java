package chip8.octo.assist;

import chip8.core.Op;
import chip8.octo.Assembly;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Draws data in block characters, as the sprite that it would be. */
final class SpritePicture {
    private static final int WIDE_BYTES = 32;
    private static final int MAX_BYTES = 64;
    /** How many bytes after {@code i := label} to look for the {@code sprite} that draws it. */
    private static final int LOOK_AHEAD = 16;

    private final Assembly assembly;
    private final Set<Integer> labelled;

    SpritePicture(Assembly assembly) {
        this.assembly = assembly;
        labelled = Set.copyOf(assembly.labels().values());
    }

    /** The data around an address, from its label to the next; empty if the address holds none. */
    String around(int address) {
        if (!isData(address)) {
            return "";
        }
        int start = address;
        while (!labelled.contains(start) && isData(start - 1)) {
            start--;
        }
        int end = address + 1;
        while (!labelled.contains(end) && isData(end)) {
            end++;
        }
        int width = isWide(start, end - start) ? 2 : 1;
        int first = address - (address - start) % MAX_BYTES;
        int last = Math.min(end, first + MAX_BYTES);
        StringJoiner rows = new StringJoiner("\n");
        for (int row = first; row < last; row += width) {
            rows.add(pixels(row) + (width == 2 && row + 1 < last ? pixels(row + 1) : ""));
        }
        return last < end ? rows + "\nand " + (end - last) + " more" : rows.toString();
    }

    private String pixels(int address) {
        StringBuilder row = new StringBuilder();
        for (int bit = 0x80; bit > 0; bit >>= 1) {
            row.append((assembly.byteAt(address) & bit) == 0 ? "░░" : "██");
        }
        return row.toString();
    }

    private boolean isData(int address) {
        return assembly.statementAt(address) != null
                && IntStream.rangeClosed(Math.max(0, address - 3), address)
                        .noneMatch(start -> assembly.isInstruction(start)
                                && start + assembly.instructionAt(start).length() > address);
    }

    /** By the code that draws it; failing that, by its size. */
    private boolean isWide(int start, int length) {
        return assembly.instructions()
                .filter(address -> points(address)
                        && assembly.instructionAt(address).address(assembly.wordAt(address + 2)) == start)
                .flatMap(address -> IntStream.rangeClosed(address + 1, address + LOOK_AHEAD)
                        .filter(assembly::isInstruction)
                        .takeWhile(next -> !points(next)))
                .mapToObj(assembly::instructionAt)
                .filter(instruction -> instruction.pattern().startsWith("DXY"))
                .findFirst()
                .map(draw -> draw.n() == 0)
                .orElse(length == WIDE_BYTES);
    }

    private boolean points(int address) {
        Op op = assembly.instructionAt(address).op();
        return op == Op.POINT || op == Op.POINT_LONG;
    }
}

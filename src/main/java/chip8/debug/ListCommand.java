package chip8.debug;

import chip8.core.Memory;
import chip8.core.text.Hex;
import java.util.Set;
import java.util.stream.IntStream;

/** The {@code list} command: the source around a place, or else the disassembly. */
final class ListCommand {
    private static final int LINES_AROUND = 5;

    private final Debugger debugger;
    private final Vocabulary vocabulary;

    ListCommand(Debugger debugger) {
        this.debugger = debugger;
        vocabulary = debugger.vocabulary();
    }

    void show(String text) {
        if (text.isEmpty() && debugger.position().routine() != null) {
            debugger.position()
                    .hostCode(2 * LINES_AROUND + 1)
                    .forEach(line -> debugger.say("   " + Hex.address(line.address()) + "  " + line.text()));
            return;
        }
        TypedPlace place = TypedPlace.parse(text, vocabulary);
        if (place.isLine()) {
            showSource(place.line());
            return;
        }
        int address = text.isEmpty()
                ? debugger.position().address()
                : debugger.reader().address(text);
        if (vocabulary.line(address) == 0) {
            showMemory(address);
        } else {
            showSource(vocabulary.line(address));
        }
    }

    private void showSource(int centre) {
        SourceLines lines = vocabulary.lines();
        Set<Integer> changed = vocabulary.changedLines(debugger.now().memory());
        int first = Math.max(1, centre - LINES_AROUND);
        int last = Math.min(lines.source().lineCount(), centre + LINES_AROUND);
        int width = IntStream.rangeClosed(first, last)
                .map(line -> lines.number(line).length())
                .reduce(4, Math::max);
        for (int line = first; line <= last; line++) {
            String number = lines.number(line);
            debugger.say(arrow(line == vocabulary.line(debugger.position().address()))
                    + " ".repeat(width - number.length()) + number + "  "
                    + lines.source().line(line)
                    + (changed.contains(line) ? "  # changed in memory" : ""));
        }
    }

    private void showMemory(int centre) {
        Memory memory = debugger.now().memory();
        for (int offset = -LINES_AROUND; offset <= LINES_AROUND; offset++) {
            int address = (centre + 2 * offset) & (memory.size() - 1);
            debugger.say(arrow(address == debugger.position().address()) + Hex.address(address) + "  "
                    + Hex.digits(memory.word(address), 4) + "  " + vocabulary.statement(memory, address));
        }
    }

    private static String arrow(boolean isCurrent) {
        return isCurrent ? "=> " : "   ";
    }
}

package chip8.core;

import chip8.Programs;
import chip8.core.spec.Cost;
import chip8.core.spec.Flow;
import chip8.core.spec.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theManualIsWhatTheTableSays() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Instruction manual

                Generated from the instruction table, `Op.java`, by `mvn test -Dchip8.regenerate`.
                X and Y are register numbers, and N, NN, NNN and NNNN are constants. An instruction changes nothing but PC and
                what its entry lists. Address arithmetic wraps at the end of memory.
                An instruction that the platform lacks is a fault, which leaves PC on it.

                ## Platforms

                """);
        page.append("| Platform | Is | Screen | Memory | Start | Host CPU | Instructions a frame |");
        Stream.of(Quirk.values())
                .forEach(quirk -> page.append(" `").append(quirk).append("` |"));
        page.append("\n|").append("---|".repeat(7 + Quirk.values().length));
        for (Platform platform : Platform.values()) {
            page.append("\n| `%s` | %s | %dx%d | %d KB | 0x%X | %s | %d |"
                    .formatted(
                            platform,
                            platform.title(),
                            platform.display().width(),
                            platform.display().height(),
                            platform.memorySize() / 1024,
                            platform.start(),
                            platform.host() == null ? "" : platform.host().cpuName(),
                            platform.speed().instructions()));
            Stream.of(Quirk.values())
                    .forEach(quirk -> page.append(' ')
                            .append(platform.quirks().get(quirk))
                            .append(" |"));
        }
        page.append("\n\n## Quirks\n\n| Quirk | Values | Meaning |\n|---|---|---|\n");
        for (Quirk quirk : Quirk.values()) {
            page.append("| `" + quirk + "` | " + String.join(", ", quirk.choices()) + " | " + quirk.meaning() + " |\n");
        }
        page.append("""

                ## The VIP's cycles

                With `--timing vip`, machine cycles take the place of the speed and of `display-wait`. The first frame has 1514.
                Each later one has %d, less 8 if the delay timer was running and 4 if the sound timer was.
                An instruction pays its fetch (%d for a word below 0x1000, else %d), acts, and then pays the cycles in its entry.
                A frame ends when its cycles run out, even within an instruction, and the debt passes to the next.
                FX0A pays only its fetch; on a real VIP it also beeps, and takes some frames more.
                """.formatted(VipBudget.FRAME, Cost.ofFetch(0), Cost.ofFetch(0x1000)));
        page.append("\n## Instructions\n");
        Stream.of(Op.values())
                .collect(Collectors.groupingBy(
                        op -> op.row().encoding().pattern(), LinkedHashMap::new, Collectors.toList()))
                .forEach((pattern, ops) -> page.append(section(pattern, ops)));
        Programs.assertCurrent("docs/reference/instructions.md", page.toString());
    }

    /** Where platforms give one pattern several meanings, the usual one comes first. */
    private static String section(String pattern, List<Op> ops) {
        return "\n### " + (ops.contains(Op.UNDEFINED) ? "Other words" : pattern) + "\n"
                + ops.stream()
                        .sorted(Comparator.comparing(op -> op.row().feature()))
                        .map(op -> entry(op, ops.size() > 1))
                        .collect(Collectors.joining());
    }

    private static String entry(Op op, boolean isOneOfSeveral) {
        Row row = op.row();
        int anyWord = row.encoding().opcode() | row.encoding().operandMask();
        List<Platform> platforms = Stream.of(Platform.values())
                .filter(platform -> platform.has(row.feature())
                        && (!isOneOfSeveral
                                || Instruction.decode(platform, anyWord).op() == op))
                .toList();
        List<Object> changes = new ArrayList<>(row.effects());
        if (row.memoryWritten() != Span.NONE) {
            changes.add(0, row.memoryWritten());
        }
        String syntax = "- Octo: `" + row.octo() + "`\n- Classic: `" + row.classic() + "`"
                + (row.otherName().isEmpty() ? "" : ", also called `" + row.otherName() + "`") + "\n";
        return "\n" + row.meaning() + "\n\n"
                + (op == Op.UNDEFINED ? "" : syntax.replaceAll("[{}]", ""))
                + (row.memoryRead() == Span.NONE ? "" : "- Reads: " + row.memoryRead() + "\n")
                + "- Changes: " + list(changes, "nothing") + "\n"
                + (row.flow() == Flow.NEXT ? "" : "- Goes on at: " + row.flow() + "\n")
                + (row.cost().equals(Cost.NONE) ? "" : "- VIP cycles: " + row.cost() + "\n")
                + "- Platforms: " + (platforms.size() == Platform.values().length ? "all" : list(platforms, "")) + "\n"
                + (row.quirks().isEmpty() ? "" : "- Quirks: " + list(row.quirks(), "") + "\n");
    }

    private static String list(List<?> items, String none) {
        return items.isEmpty() ? none : items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}

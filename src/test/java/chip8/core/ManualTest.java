package chip8.core;

import chip8.Programs;
import java.io.IOException;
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
                X and Y are register numbers, and N, NN, NNN and NNNN are constants. Every instruction moves PC past
                itself, and changes nothing else but what its entry lists. Address arithmetic wraps at the end of memory.
                An instruction that the platform lacks is a fault, which leaves PC on it.

                ## Platforms

                """);
        page.append("| Platform | Is | Memory | Instructions a frame |");
        Stream.of(Quirk.values())
                .forEach(quirk -> page.append(" `").append(quirk).append("` |"));
        page.append("\n|").append("---|".repeat(4 + Quirk.values().length));
        for (Platform platform : Platform.values()) {
            page.append("\n| `%s` | %s | %d KB | %d |"
                    .formatted(
                            platform,
                            platform.title(),
                            platform.memorySize() / 1024,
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
        page.append("\n## Instructions\n");
        Stream.of(Op.values()).forEach(op -> page.append(entry(op)));
        Programs.assertCurrent("docs/instructions.md", page.toString());
    }

    private static String entry(Op op) {
        Row row = op.row();
        List<Platform> platforms = Stream.of(Platform.values())
                .filter(platform -> platform.has(row.feature()))
                .toList();
        String syntax = "- Octo: `" + row.octo() + "`\n- Classic: `" + row.classic() + "`"
                + (row.otherName().isEmpty() ? "" : ", also called `" + row.otherName() + "`") + "\n";
        return "\n### " + (op == Op.UNDEFINED ? "Other words" : row.pattern()) + "\n\n" + row.meaning() + "\n\n"
                + (op == Op.UNDEFINED ? "" : syntax.replaceAll("[{}]", ""))
                + "- Changes: " + list(row.effects(), "nothing")
                + "\n- Platforms: " + (platforms.size() == Platform.values().length ? "all" : list(platforms, ""))
                + "\n- Quirks: " + list(row.quirks(), "none") + "\n";
    }

    private static String list(List<?> items, String none) {
        return items.isEmpty() ? none : items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}

package chip8.editor.lsp.features;

import chip8.octo.NameIndex.Kind;
import chip8.octo.NameIndex.Occurrence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Tells the editor what each name in a file stands for, which a grammar cannot see where the name is used. */
public final class NameColors {
    private static final List<String> TYPES =
            List.of(SemanticTokenTypes.Function, SemanticTokenTypes.Variable, SemanticTokenTypes.Macro);
    private static final List<String> MODIFIERS =
            List.of(SemanticTokenModifiers.Declaration, SemanticTokenModifiers.Readonly);
    private static final int DECLARATION_BIT = 1;
    private static final int READONLY_BIT = 2;

    private NameColors() {}

    public static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, MODIFIERS);
    }

    /** Five numbers a name, with its place counted from that of the name before. */
    public static SemanticTokens of(Build build, String uri) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Map.Entry<Position, Occurrence> entry :
                namesIn(build, Uris.nameOf(uri)).entrySet()) {
            Position start = entry.getKey();
            Occurrence name = entry.getValue();
            int lines = start.getLine() - last.getLine();
            int columns = start.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
            int modifiers =
                    (name.isDefinition() ? DECLARATION_BIT : 0) | (name.kind() == Kind.CONSTANT ? READONLY_BIT : 0);
            data.addAll(List.of(lines, columns, name.end() - name.start(), TYPES.indexOf(typeOf(name)), modifiers));
            last = start;
        }
        return new SemanticTokens(data);
    }

    /** In the file's order, which segments change, and once, though the file may be included twice. */
    private static Map<Position, Occurrence> namesIn(Build build, String file) {
        Map<Position, Occurrence> names =
                new TreeMap<>(Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter));
        for (Occurrence name : build.attempt().names().occurrences()) {
            if (build.isWrittenIn(file, name.start())) {
                names.putIfAbsent(
                        build.locate(name.start(), name.end()).getRange().getStart(), name);
            }
        }
        return names;
    }

    private static String typeOf(Occurrence name) {
        return switch (name.kind()) {
            case LABEL -> SemanticTokenTypes.Function;
            case CONSTANT, ALIAS -> SemanticTokenTypes.Variable;
            case MACRO -> SemanticTokenTypes.Macro;
        };
    }
}

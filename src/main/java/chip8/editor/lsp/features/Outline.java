package chip8.editor.lsp.features;

import chip8.octo.NameIndex;
import chip8.octo.NameIndex.Occurrence;
import chip8.octo.assist.Explanation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** Lists the names that one file defines. */
public final class Outline {
    private Outline() {}

    public static List<DocumentSymbol> of(Build build, String uri) {
        NameIndex names = build.attempt().names();
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (Occurrence name : names.occurrences()) {
            if (name.isDefinition()) {
                Location place = build.locate(name.start(), name.end());
                Range range = place.getRange();
                // The editor may spell the file's address in another way, so compare what the two lead to.
                int offset = build.offsetAt(uri, range.getStart());
                if (offset >= 0 && offset == build.offsetAt(place.getUri(), range.getStart())) {
                    symbols.add(new DocumentSymbol(
                            name.name(), kindOf(name), range, range, Explanation.summary(names, name)));
                }
            }
        }
        return symbols.stream()
                .distinct()
                .sorted(Comparator.comparingInt(
                        symbol -> symbol.getRange().getStart().getLine()))
                .toList();
    }

    private static SymbolKind kindOf(Occurrence name) {
        return switch (name.kind()) {
            case LABEL -> SymbolKind.Function;
            case CONSTANT -> SymbolKind.Constant;
            case ALIAS -> SymbolKind.Variable;
            case MACRO -> SymbolKind.Method;
        };
    }
}

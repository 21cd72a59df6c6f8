package chip8.editor.lsp.features;

import chip8.octo.NameIndex;
import chip8.octo.NameIndex.Occurrence;
import chip8.octo.assist.Explanation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;

/** Lists the names that a file or a project defines. */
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

    /** The same, for an editor that takes only a flat list. */
    public static List<SymbolInformation> flat(Build build, String uri) {
        return of(build, uri).stream()
                .map(symbol -> information(symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange())))
                .toList();
    }

    /** The project's names that hold the letters of a query in their order, in any case. */
    public static List<SymbolInformation> search(Build build, String query) {
        return build.attempt().names().occurrences().stream()
                .filter(name -> name.isDefinition() && matches(name.name(), query))
                .map(name -> information(name.name(), kindOf(name), build.locate(name.start(), name.end())))
                .toList();
    }

    private static boolean matches(String name, String query) {
        String letters = name.toLowerCase(Locale.ROOT);
        int next = 0;
        for (char wanted : query.toLowerCase(Locale.ROOT).toCharArray()) {
            next = letters.indexOf(wanted, next) + 1;
            if (next == 0) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("deprecation") // It is the one form of a symbol that every editor takes.
    private static SymbolInformation information(String name, SymbolKind kind, Location place) {
        return new SymbolInformation(name, kind, place);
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

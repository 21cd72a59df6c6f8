package chip8.octo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the mistakes in a source, and leaves out those that only follow from another. */
final class Mistakes {
    static final int MAX_SHOWN = 100;
    private static final int MAX_COLLECTED = 10_000;

    /** A mistake, and the offset of the statement that it was found in. */
    private record Found(Mistake mistake, int statement) {}

    private final Source source;
    private final List<Found> found = new ArrayList<>();
    private final Set<String> excusedNames = new HashSet<>();
    private final Map<Integer, Integer> excusedFromByLine = new HashMap<>();
    private final Map<String, Integer> refusedNames = new HashMap<>();
    private int excusedFrom = Integer.MAX_VALUE;
    private boolean blocksExcused;
    private boolean skippedAny;

    Mistakes(Source source) {
        this.source = source;
    }

    void add(Mistake mistake) {
        add(mistake, mistake.token);
    }

    /** For a mistake after which the rest of its statement is skipped. */
    void addSkipping(Mistake mistake, Token statement) {
        skippedAny = true;
        add(mistake, statement);
    }

    boolean skippedAny() {
        return skippedAny;
    }

    private void add(Mistake mistake, Token statement) {
        found.add(new Found(mistake, statement.inPlace().start()));
        if (found.size() >= MAX_COLLECTED && mistake.kind != Mistake.Kind.FATAL) {
            throw Mistake.fatal(mistake.token, "assembly stops here, after " + MAX_COLLECTED + " errors and repeats");
        }
    }

    /** For a name whose definition went wrong: its uses are not at fault. */
    void excuseName(String name) {
        excusedNames.add(name);
    }

    /** For a keyword that was to be defined as a name. */
    void excuseOtherUses(Token keyword) {
        refusedNames.putIfAbsent(keyword.text(), keyword.start());
    }

    /** For a word that may have been meant to take operands, which were then read as statements. */
    void excuseRestOfLine(Token word) {
        int start = word.inPlace().start();
        excusedFromByLine.merge(source.lineAt(start), start, Math::min);
    }

    void excuseAllAfter(Token word) {
        excusedFrom = Math.min(excusedFrom, word.start());
    }

    /** For a mistake that may have hidden the start or the end of a block. */
    void excuseBlocks() {
        blocksExcused = true;
    }

    /** In the order of the source, one for each place and for each unknown name. */
    List<Diagnostic> errors(NameIndex names) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Mistake> causes = causes();
        List<Diagnostic> errors = new ArrayList<>();
        causes.stream()
                .limit(MAX_SHOWN)
                .map(mistake -> blameSegment(mistake, names).diagnostic())
                .forEach(errors::add);
        if (causes.size() > MAX_SHOWN) {
            String message = "there are more errors from here on; only the first " + MAX_SHOWN + " are shown";
            errors.add(new Mistake(causes.get(MAX_SHOWN).token, message).diagnostic());
        }
        return errors;
    }

    /** A name whose definition was moved below its use may well stand above it in the author's files. */
    private Mistake blameSegment(Mistake mistake, NameIndex names) {
        Token name = mistake.token;
        int definition = names.firstDefinition(name.text());
        if (mistake.kind != Mistake.Kind.UNKNOWN_NAME
                || definition < 0
                || !source.isInDataSegment(definition)
                || source.isInDataSegment(name.inPlace().start())) {
            return mistake;
        }
        return new Mistake(
                name,
                name + " is needed here, but ':segment data' moves its definition (" + source.place(definition)
                        + ") after all the code; define it above this line, in ':segment code'");
    }

    private List<Mistake> causes() {
        Set<Integer> places = new HashSet<>();
        Set<String> names = new HashSet<>(excusedNames);
        List<Mistake> causes = new ArrayList<>();
        found.sort(Comparator.comparingInt(
                entry -> hasPlace(entry.mistake()) ? entry.mistake().token.start() : Integer.MAX_VALUE));
        for (Found entry : found) {
            Mistake mistake = entry.mistake();
            boolean isCause =
                    switch (mistake.kind) {
                        case FATAL -> true;
                        case UNBALANCED -> !blocksExcused && places.add(mistake.token.start());
                        case UNKNOWN_NAME ->
                            names.add(mistake.token.text())
                                    && (!hasPlace(mistake) || places.add(mistake.token.start()));
                        case ORDINARY ->
                            !isOnExcusedLine(entry)
                                    && !isUseOfRefusedName(mistake.token)
                                    && places.add(mistake.token.start());
                    };
            if (isCause && mistake.token.start() <= excusedFrom) {
                causes.add(mistake);
            }
        }
        // Mistakes can excuse each other, but a source that has any must not build.
        return causes.isEmpty() ? found.stream().limit(1).map(Found::mistake).toList() : causes;
    }

    /** A missing 'main' has none. */
    private static boolean hasPlace(Mistake mistake) {
        return mistake.token.end() > 0;
    }

    private boolean isUseOfRefusedName(Token token) {
        return refusedNames.getOrDefault(token.text(), token.start()) != token.start();
    }

    private boolean isOnExcusedLine(Found entry) {
        return entry.statement() > excusedFromByLine.getOrDefault(source.lineAt(entry.statement()), Integer.MAX_VALUE);
    }
}

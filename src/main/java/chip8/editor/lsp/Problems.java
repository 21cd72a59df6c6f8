package chip8.editor.lsp;

import chip8.editor.lsp.features.Build;
import chip8.octo.Assembly;
import chip8.octo.AssemblyException;
import chip8.octo.Source;
import chip8.octo.lint.Warnings;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;

/** The errors and warnings of some builds, by file. What two projects say of a file that they share counts once. */
final class Problems {
    private final Map<String, Set<Diagnostic>> byUri = new LinkedHashMap<>();
    private final boolean withNotes;

    Problems(boolean withNotes) {
        this.withNotes = withNotes;
    }

    void add(Build build) {
        for (AssemblyException directive : build.directiveErrors()) {
            directive.errors().forEach(error -> add(build, directive.source(), error));
        }
        build.attempt().errors().forEach(error -> add(build, build.source(), error));
        Assembly assembly = build.attempt().assembly();
        // With statements missing, the search for likely bugs would find some that are not there.
        (build.isWhole() ? Warnings.all(assembly) : assembly.warnings())
                .forEach(warning -> add(build, build.source(), warning));
    }

    private void add(Build build, Source source, chip8.octo.Diagnostic problem) {
        Location place = build.locate(source, problem.start(), problem.end());
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        Diagnostic diagnostic = new Diagnostic(place.getRange(), problem.message(), severity, "chip8");
        if (withNotes && !problem.notes().isEmpty()) {
            diagnostic.setRelatedInformation(problem.notes().stream()
                    .map(note -> new DiagnosticRelatedInformation(
                            build.locate(source, note.start(), note.end()), note.message()))
                    .toList());
        }
        byUri.computeIfAbsent(place.getUri(), unused -> new LinkedHashSet<>()).add(diagnostic);
    }

    Set<String> uris() {
        return Set.copyOf(byUri.keySet());
    }

    List<Diagnostic> of(String uri) {
        return List.copyOf(byUri.getOrDefault(uri, Set.of()));
    }
}

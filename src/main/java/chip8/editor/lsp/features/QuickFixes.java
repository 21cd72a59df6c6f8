package chip8.editor.lsp.features;

import chip8.octo.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Offers to write what an error asks "did you mean" about. */
public final class QuickFixes {
    private QuickFixes() {}

    /** For the errors on the lines of a range. */
    public static List<CodeAction> in(Build build, String uri, Range lines) {
        List<CodeAction> fixes = new ArrayList<>();
        for (chip8.octo.Diagnostic error : build.attempt().errors()) {
            Range word = build.locate(error.start(), error.end()).getRange();
            int line = word.getStart().getLine();
            if (build.isWrittenIn(Uris.nameOf(uri), error.start())
                    && line >= lines.getStart().getLine()
                    && line <= lines.getEnd().getLine()) {
                Spelling.proposedIn(error.message())
                        .ifPresent(meant -> fixes.add(fix(uri, word, error.message(), meant)));
            }
        }
        return fixes;
    }

    private static CodeAction fix(String uri, Range word, String message, String meant) {
        CodeAction fix = new CodeAction("Change to '" + meant + "'");
        fix.setKind(CodeActionKind.QuickFix);
        fix.setDiagnostics(List.of(new Diagnostic(word, message, DiagnosticSeverity.Error, "chip8")));
        fix.setEdit(new WorkspaceEdit(Map.of(uri, List.of(new TextEdit(word, meant)))));
        return fix;
    }
}

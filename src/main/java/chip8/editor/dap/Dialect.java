package chip8.editor.dap;

import chip8.io.SafeFiles;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesResponse;

/**
 * How an editor counts lines and columns, how it names files, and which optional parts of the protocol it takes. Inside
 * the adapter they count from 1, and files are paths.
 */
record Dialect(
        int firstLine,
        int firstColumn,
        boolean usesUris,
        boolean takesTypes,
        boolean takesMemory,
        boolean takesInvalidation) {
    static final Dialect USUAL = new Dialect(1, 1, false, false, false, false);

    static Dialect of(InitializeRequestArguments editor) {
        return new Dialect(
                Boolean.FALSE.equals(editor.getLinesStartAt1()) ? 0 : 1,
                Boolean.FALSE.equals(editor.getColumnsStartAt1()) ? 0 : 1,
                "uri".equals(editor.getPathFormat()),
                Boolean.TRUE.equals(editor.getSupportsVariableType()),
                Boolean.TRUE.equals(editor.getSupportsMemoryReferences()),
                Boolean.TRUE.equals(editor.getSupportsInvalidatedEvent()));
    }

    static Path path(String name) {
        return (name.startsWith("file:") ? Path.of(URI.create(name)) : SafeFiles.path(name))
                .toAbsolutePath()
                .normalize();
    }

    int lineFromEditor(int line) {
        return line + 1 - firstLine;
    }

    int lineForEditor(int line) {
        return line - 1 + firstLine;
    }

    StackTraceResponse translate(StackTraceResponse stack) {
        for (StackFrame frame : stack.getStackFrames()) {
            if (frame.getSource() != null) {
                translate(frame.getSource());
                frame.setLine(lineForEditor(frame.getLine()));
                frame.setColumn(Math.max(0, frame.getColumn() - 1) + firstColumn);
            }
        }
        return stack;
    }

    DisassembleResponse translate(DisassembleResponse code) {
        for (DisassembledInstruction instruction : code.getInstructions()) {
            if (instruction.getLocation() != null) {
                translate(instruction.getLocation());
            }
            if (instruction.getLine() != null) {
                instruction.setLine(lineForEditor(instruction.getLine()));
            }
        }
        return code;
    }

    VariablesResponse translate(VariablesResponse list) {
        for (Variable variable : list.getVariables()) {
            if (!takesTypes) {
                variable.setType(null);
            }
            if (!takesMemory) {
                variable.setMemoryReference(null);
            }
        }
        return list;
    }

    EvaluateResponse translate(EvaluateResponse value) {
        if (!takesMemory) {
            value.setMemoryReference(null);
        }
        return value;
    }

    private void translate(Source source) {
        if (usesUris && source.getPath() != null) {
            source.setPath(path(source.getPath()).toUri().toString());
        }
    }
}

package chip8.editor.lsp;

import chip8.editor.lsp.features.Build;
import chip8.rom.format.ProgramNames;
import java.nio.file.Path;

/** Finds the file to run when the user asks to run a part of a project. */
public final class MainFile {

    private MainFile() {}

    /** The file itself, unless it is a source that does not build alone and that another includes. */
    public static Path of(Path file) {
        String uri = file.toUri().toString();
        if (!ProgramNames.isSource(String.valueOf(file.getFileName()))
                || Includers.savedText(file)
                        .map(text -> Build.of(uri, text).isWhole())
                        .orElse(true)) {
            return file;
        }
        Workspace workspace = new Workspace();
        // Editors start a debug adapter in the project's folder.
        workspace.addFolder(Path.of("").toUri().toString());
        return Path.of(workspace.buildOf(uri).source().files().get(0));
    }
}

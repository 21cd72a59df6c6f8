package chip8.editor.lsp.features;

/** A text that is open in the editor, under the editor's own spelling of its URI. */
public record OpenDocument(String uri, int version, String text) {}

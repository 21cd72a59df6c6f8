/** The language server: the editor's documents, the projects that they belong to, and what is wrong in them. */
@NullMarked
package chip8.editor.lsp;

import org.jspecify.annotations.NullMarked;

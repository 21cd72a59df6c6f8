/** What an editor may ask about an assembled project, in the protocol's terms. */
@NullMarked
package chip8.editor.lsp.features;

import org.jspecify.annotations.NullMarked;

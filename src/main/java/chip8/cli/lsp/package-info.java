/** The command that starts the language server. */
@NullMarked
package chip8.cli.lsp;

import org.jspecify.annotations.NullMarked;

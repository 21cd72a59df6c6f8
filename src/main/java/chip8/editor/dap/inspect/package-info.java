/** What an editor sees of a game that is being debugged: its stack, variables, memory and code. */
@NullMarked
package chip8.editor.dap.inspect;

import org.jspecify.annotations.NullMarked;

/** The debug adapter: it translates between an editor and the debugger. */
@NullMarked
package chip8.editor.dap;

import org.jspecify.annotations.NullMarked;

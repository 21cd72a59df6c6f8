/** Where a command's output goes: the terminal, files and the exit status. */
@NullMarked
package chip8.cli.output;

import org.jspecify.annotations.NullMarked;

/** One class for each command, with what only the commands use. */
@NullMarked
package chip8.cli.commands;

import org.jspecify.annotations.NullMarked;

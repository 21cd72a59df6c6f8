/** The entry point: it chooses a command, and reports what went wrong. */
@NullMarked
package chip8.cli;

import org.jspecify.annotations.NullMarked;

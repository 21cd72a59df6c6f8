/** Shortens the wait before a command begins. */
@NullMarked
package chip8.cli.start;

import org.jspecify.annotations.NullMarked;

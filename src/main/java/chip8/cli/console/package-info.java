/** Mends what a console does to arguments and to output. */
@NullMarked
package chip8.cli.console;

import org.jspecify.annotations.NullMarked;

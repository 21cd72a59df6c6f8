/** The command line. */
@NullMarked
package chip8.cli;

import org.jspecify.annotations.NullMarked;

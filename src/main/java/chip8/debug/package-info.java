/** Breakpoints, expressions, time travel and checks, with no user interface. */
@NullMarked
package chip8.debug;

import org.jspecify.annotations.NullMarked;

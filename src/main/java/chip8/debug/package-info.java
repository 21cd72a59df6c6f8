/** Breakpoints, expressions, time travel and the profile, with no user interface. */
@NullMarked
package chip8.debug;

import org.jspecify.annotations.NullMarked;

/** The real CPUs that 0NNN calls, the computers around them, and the Game Boy's CPU. */
@NullMarked
package chip8.host;

import org.jspecify.annotations.NullMarked;

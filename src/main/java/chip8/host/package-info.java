/** The real CPUs that 0NNN calls, and the computers around them. */
@NullMarked
package chip8.host;

import org.jspecify.annotations.NullMarked;

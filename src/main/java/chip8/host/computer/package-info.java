/** What every host computer does to run a routine that 0NNN calls. */
@NullMarked
package chip8.host.computer;

import org.jspecify.annotations.NullMarked;

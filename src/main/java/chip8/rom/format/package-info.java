/** The files that hold programs. */
@NullMarked
package chip8.rom.format;

import org.jspecify.annotations.NullMarked;

/** Installs the games of the CHIP-8 Archive. */
@NullMarked
package chip8.rom.archive;

import org.jspecify.annotations.NullMarked;

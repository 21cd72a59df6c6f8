/** The assembler with which the build makes the cartridge's runtime. */
@NullMarked
package chip8.gameboy.asm;

import org.jspecify.annotations.NullMarked;

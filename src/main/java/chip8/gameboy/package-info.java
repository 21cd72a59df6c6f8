/** Puts a game on a Game Boy cartridge. The interpreter that runs it there is in {@code src/main/sm83}. */
@NullMarked
package chip8.gameboy;

import org.jspecify.annotations.NullMarked;

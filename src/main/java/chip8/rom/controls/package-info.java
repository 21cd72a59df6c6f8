/** Finds out by experiment what each key does in a game. */
@NullMarked
package chip8.rom.controls;

import org.jspecify.annotations.NullMarked;

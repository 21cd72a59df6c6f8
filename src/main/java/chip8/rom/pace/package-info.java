/** Works out how fast a program should run, from its code and a short trial. */
@NullMarked
package chip8.rom.pace;

import org.jspecify.annotations.NullMarked;

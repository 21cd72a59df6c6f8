/** Works out a program's settings from its code and from short trial runs. */
@NullMarked
package chip8.rom.detect;

import org.jspecify.annotations.NullMarked;

/** As much of a Game Boy as our cartridges and tests of its CPU need. */
@NullMarked
package chip8.gameboy.hardware;

import org.jspecify.annotations.NullMarked;

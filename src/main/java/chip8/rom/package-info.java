/** From a file to a program with its settings: formats, detection and the community database. */
@NullMarked
package chip8.rom;

import org.jspecify.annotations.NullMarked;

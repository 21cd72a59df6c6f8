/** A program and its settings. The subpackages read files, and decide the settings. */
@NullMarked
package chip8.rom;

import org.jspecify.annotations.NullMarked;

/** The library on the screen. */
@NullMarked
package chip8.desktop.library;

import org.jspecify.annotations.NullMarked;

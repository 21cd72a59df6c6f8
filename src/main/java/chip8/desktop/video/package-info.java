/** The game's picture on the graphics card. */
@NullMarked
package chip8.desktop.video;

import org.jspecify.annotations.NullMarked;

/** The main loop, and how the parts of the window are put together. */
@NullMarked
package chip8.desktop;

import org.jspecify.annotations.NullMarked;

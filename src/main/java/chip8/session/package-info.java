/** What the window does, without a window: opening, playing, saving, reloading and the library. */
@NullMarked
package chip8.session;

import org.jspecify.annotations.NullMarked;

/** What the window does, without a window: it opens a game, and plays it frame by frame. */
@NullMarked
package chip8.session;

import org.jspecify.annotations.NullMarked;

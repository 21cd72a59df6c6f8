/** The debugger as the window and an editor hold it. */
@NullMarked
package chip8.session.debugging;

import org.jspecify.annotations.NullMarked;

/** The window and the rest of what the operating system provides. */
@NullMarked
package chip8.desktop.system;

import org.jspecify.annotations.NullMarked;

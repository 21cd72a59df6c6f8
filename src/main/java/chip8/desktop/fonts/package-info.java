/** The fonts: ours, and the system's for the letters that ours lack. */
@NullMarked
package chip8.desktop.fonts;

import org.jspecify.annotations.NullMarked;

/** The window: OpenGL, OpenAL, input and panels. */
@NullMarked
package chip8.desktop;

import org.jspecify.annotations.NullMarked;

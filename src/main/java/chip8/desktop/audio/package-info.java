/** Sound through OpenAL. */
@NullMarked
package chip8.desktop.audio;

import org.jspecify.annotations.NullMarked;

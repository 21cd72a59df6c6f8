/** Pictures, palettes, phosphor and samples, and their files: PNG, GIF and WAV. */
@NullMarked
package chip8.media;

import org.jspecify.annotations.NullMarked;

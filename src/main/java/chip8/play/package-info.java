/** A game in progress: frames, input, history, sound samples and pictures. */
@NullMarked
package chip8.play;

import org.jspecify.annotations.NullMarked;

/** A game in progress: its input, its history, its engine, and what may get it past a fault. */
@NullMarked
package chip8.play;

import org.jspecify.annotations.NullMarked;

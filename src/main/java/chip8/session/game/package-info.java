/** The open game: how it starts, starts again, changes its settings and gets past a fault. */
@NullMarked
package chip8.session.game;

import org.jspecify.annotations.NullMarked;

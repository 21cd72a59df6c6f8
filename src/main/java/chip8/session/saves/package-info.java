/** Save slots, and the place where each game was left. */
@NullMarked
package chip8.session.saves;

import org.jspecify.annotations.NullMarked;

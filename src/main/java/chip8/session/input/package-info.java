/** What each key and button presses in a game, and what the player is told of that. */
@NullMarked
package chip8.session.input;

import org.jspecify.annotations.NullMarked;

/** Runs the test scripts of a game, and reports their results and their coverage. */
@NullMarked
package chip8.testing;

import org.jspecify.annotations.NullMarked;

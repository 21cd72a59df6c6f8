/** What code does, read from the instruction table without running it. */
@NullMarked
package chip8.analysis;

import org.jspecify.annotations.NullMarked;

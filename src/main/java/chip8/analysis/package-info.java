/** What code does: read from the instruction table, or seen in a bounded trial run. */
@NullMarked
package chip8.analysis;

import org.jspecify.annotations.NullMarked;

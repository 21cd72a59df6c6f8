/** One instruction's behaviour, taken from the bytecode of its row, with all that is known beforehand worked out. */
@NullMarked
package chip8.jit.fold;

import org.jspecify.annotations.NullMarked;

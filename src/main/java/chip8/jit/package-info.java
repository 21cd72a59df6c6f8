/** Hot CHIP-8 code as JVM bytecode. It has no semantics of its own: it folds the bytecode of the table's rows. */
@NullMarked
package chip8.jit;

import org.jspecify.annotations.NullMarked;

/** Hot CHIP-8 code as JVM bytecode. It has no semantics of its own: it only calls the instruction table. */
@NullMarked
package chip8.jit;

import org.jspecify.annotations.NullMarked;

/** The machine: an immutable {@link chip8.core.State}, a pure {@link chip8.core.Cpu} and the instruction table. */
@NullMarked
package chip8.core;

import org.jspecify.annotations.NullMarked;

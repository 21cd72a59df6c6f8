/** What every host CPU is made of: a bus, and a table of instructions. */
@NullMarked
package chip8.host.cpu;

import org.jspecify.annotations.NullMarked;

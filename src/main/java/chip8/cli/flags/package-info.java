/** The flags that several commands share, and how their values are read. */
@NullMarked
package chip8.cli.flags;

import org.jspecify.annotations.NullMarked;

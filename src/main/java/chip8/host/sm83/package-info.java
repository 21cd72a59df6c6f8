/** The Game Boy's CPU. */
@NullMarked
package chip8.host.sm83;

import org.jspecify.annotations.NullMarked;

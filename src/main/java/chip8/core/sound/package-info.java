/** The sound hardware of the platforms. Internal: no promise covers this package. */
@NullMarked
package chip8.core.sound;

import org.jspecify.annotations.NullMarked;

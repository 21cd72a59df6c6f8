/** The colours of platforms whose programs choose their own. Internal: no promise covers this package. */
@NullMarked
package chip8.core.color;

import org.jspecify.annotations.NullMarked;

/** Settings and saves on disk. */
@NullMarked
package chip8.store;

import org.jspecify.annotations.NullMarked;

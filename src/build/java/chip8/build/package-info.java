/** Steps of the build. None of this is in the jar. */
@NullMarked
package chip8.build;

import org.jspecify.annotations.NullMarked;

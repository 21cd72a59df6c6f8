/** Builds the installers. */
@NullMarked
package chip8.build.installer;

import org.jspecify.annotations.NullMarked;

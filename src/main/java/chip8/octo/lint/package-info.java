/** The likely bugs that can be read from an assembled program, without running it. */
@NullMarked
package chip8.octo.lint;

import org.jspecify.annotations.NullMarked;

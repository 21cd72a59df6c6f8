/** The programs on offer: found, indexed and previewed in the background. */
@NullMarked
package chip8.session.library;

import org.jspecify.annotations.NullMarked;

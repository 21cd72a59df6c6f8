/** Numbers and names as the manuals print them. No part of the library. */
@NullMarked
package chip8.core.text;

import org.jspecify.annotations.NullMarked;

/** The vocabulary in which instructions and platforms are stated. No part of the library. */
@NullMarked
package chip8.core.spec;

import org.jspecify.annotations.NullMarked;

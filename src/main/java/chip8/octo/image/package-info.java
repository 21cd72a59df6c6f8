/** Pictures that a project includes, as Octo sprites. */
@NullMarked
package chip8.octo.image;

import org.jspecify.annotations.NullMarked;

/** Makes of a game a file that others can play without chip8. */
@NullMarked
package chip8.session.export;

import org.jspecify.annotations.NullMarked;

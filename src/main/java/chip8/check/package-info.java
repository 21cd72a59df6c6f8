/** Finds a program's bugs, and its hazards on other interpreters. It has no user interface. */
@NullMarked
package chip8.check;

import org.jspecify.annotations.NullMarked;

/** Weighs flags, saved choices, the file, the database and detection against each other. */
@NullMarked
package chip8.rom.decide;

import org.jspecify.annotations.NullMarked;

/** The community's ROM database: reading and installing it. */
@NullMarked
package chip8.rom.database;

import org.jspecify.annotations.NullMarked;

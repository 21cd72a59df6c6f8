/** The assembler with which the build makes the cartridge's runtime. */
@NullMarked
package chip8.build.sm83;

import org.jspecify.annotations.NullMarked;

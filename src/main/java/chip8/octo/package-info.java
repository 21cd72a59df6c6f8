/** The Octo language: assembler, disassembler and cartridges. */
@NullMarked
package chip8.octo;

import org.jspecify.annotations.NullMarked;

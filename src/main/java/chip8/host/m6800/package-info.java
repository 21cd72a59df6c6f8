/** The Motorola 6800, the CPU of the DREAM 6800. */
@NullMarked
package chip8.host.m6800;

import org.jspecify.annotations.NullMarked;

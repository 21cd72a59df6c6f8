/** The DREAM 6800, and how CHIPOS calls machine code. */
@NullMarked
package chip8.host.dream6800;

import org.jspecify.annotations.NullMarked;

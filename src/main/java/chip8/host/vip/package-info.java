/** The COSMAC VIP, and how its interpreter calls machine code. */
@NullMarked
package chip8.host.vip;

import org.jspecify.annotations.NullMarked;

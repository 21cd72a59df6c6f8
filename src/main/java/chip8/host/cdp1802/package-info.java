/** The RCA CDP1802, the CPU of the COSMAC VIP. */
@NullMarked
package chip8.host.cdp1802;

import org.jspecify.annotations.NullMarked;

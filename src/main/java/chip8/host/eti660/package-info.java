/** The ETI-660, an Australian kit computer of 1981 whose interpreter descends from the VIP's. */
@NullMarked
package chip8.host.eti660;

import org.jspecify.annotations.NullMarked;

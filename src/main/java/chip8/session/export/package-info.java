/** What leaves the program as a file: screenshots, recordings and cartridges. */
@NullMarked
package chip8.session.export;

import org.jspecify.annotations.NullMarked;

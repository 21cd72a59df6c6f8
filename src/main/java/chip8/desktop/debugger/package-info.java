/** The debugger's toolbar and panels. */
@NullMarked
package chip8.desktop.debugger;

import org.jspecify.annotations.NullMarked;

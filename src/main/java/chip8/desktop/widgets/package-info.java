/** Our look, and the widgets that every view is made of. */
@NullMarked
package chip8.desktop.widgets;

import org.jspecify.annotations.NullMarked;

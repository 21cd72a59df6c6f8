/** Preferences and Game settings. */
@NullMarked
package chip8.desktop.preferences;

import org.jspecify.annotations.NullMarked;

/** From keys, gamepads and dropped files to CHIP-8 keys and actions. */
@NullMarked
package chip8.desktop.input;

import org.jspecify.annotations.NullMarked;

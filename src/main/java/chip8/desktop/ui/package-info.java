/** What a player sees of ImGui: the library, menus, cards and dialogs. */
@NullMarked
package chip8.desktop.ui;

import org.jspecify.annotations.NullMarked;

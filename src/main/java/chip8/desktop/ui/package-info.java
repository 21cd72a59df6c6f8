/** What a player sees over and around a game: menus, cards, the keypad and dialogs. */
@NullMarked
package chip8.desktop.ui;

import org.jspecify.annotations.NullMarked;

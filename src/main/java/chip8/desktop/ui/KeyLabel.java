package chip8.desktop.ui;

import chip8.rom.controls.InputStyle;
import chip8.session.input.KeyMap;
import java.util.Optional;

/**
 * What is written on a key of the keypad.
 *
 * @param main the keyboard's key for it: the digit where numbers are typed, and else the one in its place in the block
 * @param alternative the key of its role, such as "Space", or empty
 */
record KeyLabel(String main, String alternative) {
    static KeyLabel of(KeyMap keyMap, int key) {
        String digit = String.valueOf(key);
        boolean typed = keyMap.game().style() == InputStyle.DIGITS && keyMap.keyOf(digit, digit) == key;
        Optional<String> ofRole = keyMap.roles().stream()
                .filter(role -> keyMap.keyOf(role) == key)
                .flatMap(role -> keyMap.keyboardKeyOf(role).stream())
                .findFirst();
        String main = typed ? digit : keyMap.blockKeyOf(key).orElse("");
        return new KeyLabel(
                main, ofRole.filter(control -> !control.equals(main)).orElse(""));
    }
}

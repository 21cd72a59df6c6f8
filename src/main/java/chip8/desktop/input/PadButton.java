package chip8.desktop.input;

import chip8.session.input.KeyMap;

/** A button of the Nth gamepad, counted from 1. */
record PadButton(int pad, Button button) implements Control {
    /** In the order of GLFW's button numbers. */
    enum Button {
        A("A"),
        B("B"),
        X("X"),
        Y("Y"),
        LB("LB"),
        RB("RB"),
        BACK("Back"),
        START("Start"),
        GUIDE("Guide"),
        L3("L3"),
        R3("R3"),
        UP("Up"),
        RIGHT("Right"),
        DOWN("Down"),
        LEFT("Left");

        private final String storedName;

        Button(String storedName) {
            this.storedName = storedName;
        }
    }

    @Override
    public String name() {
        return KeyMap.PAD_PREFIX + (pad == 1 ? "" : pad + " ") + button.storedName;
    }

    /** The same button of the first pad. */
    @Override
    public Control standIn() {
        return new PadButton(1, button);
    }
}

package chip8.host.dream6800;

import java.nio.IntBuffer;

/** The DREAM's 6821: the keypad's matrix on side A; the speaker, the frame interrupt and the display switch on side B. */
final class Pia {
    // The bits of a control register.
    private static final int INTERRUPT_ENABLED = 0x01;
    private static final int DATA_SELECTED = 0x04;
    private static final int LINE_2_HIGH = 0x08;
    private static final int WRITABLE = 0x3F;
    private static final int FLAG = 0x80;

    /** The line of side B that drives the speaker. */
    private static final int SPEAKER = 0x40;

    /** Eight lines, and the three registers behind them. */
    private static final class Side {
        int output;

        /** A 1 makes its line an output. */
        int direction;

        int control;

        void set(int newOutput, int newDirection, int newControl) {
            output = newOutput & 0xFF;
            direction = newDirection & 0xFF;
            control = newControl & 0xFF;
        }

        /** Data and direction share an address. */
        boolean selectsData() {
            return (control & DATA_SELECTED) != 0;
        }

        /** An input that nothing pulls low is high. */
        int levels() {
            return (output | ~direction) & 0xFF;
        }
    }

    private final Side a = new Side();
    private final Side b = new Side();

    /** The keys that were down when they were last sensed, a bit for each. */
    private int lastKeys;

    /** Saved states hold the cells in this order. */
    void load(IntBuffer cells) {
        a.set(cells.get(), cells.get(), cells.get());
        b.set(cells.get(), cells.get(), cells.get());
        lastKeys = cells.get();
    }

    void store(IntBuffer cells) {
        cells.put(a.output).put(a.direction).put(a.control);
        cells.put(b.output).put(b.direction).put(b.control);
        cells.put(lastKeys);
    }

    /** As CHIPOS leaves it. */
    void powerOn() {
        a.set(0x00, 0x0F, 0x06);
        b.set(0x01, 0x7F, 0x3F);
    }

    /** Reading a side's data clears its flag. */
    int read(int address, int keys) {
        Side side = sideAt(address);
        if (isControl(address)) {
            return side.control;
        }
        if (!side.selectsData()) {
            return side.direction;
        }
        side.control &= ~FLAG;
        return isSideA(address) ? throughKeypad(side.levels(), keys) : side.levels();
    }

    void write(int address, int value) {
        Side side = sideAt(address);
        if (isControl(address)) {
            side.control = (side.control & FLAG) | (value & WRITABLE);
        } else if (side.selectsData()) {
            side.output = value;
        } else {
            side.direction = value;
        }
    }

    /** The first key to go down raises side A's flag. */
    void senseKeys(int keys) {
        if (lastKeys == 0 && keys != 0) {
            a.control |= FLAG;
        }
        lastKeys = keys;
    }

    void signalFrame() {
        b.control |= FLAG;
    }

    void acknowledgeFrame() {
        b.control &= ~FLAG;
    }

    boolean requestsInterrupt() {
        return (b.control & FLAG) != 0 && (b.control & INTERRUPT_ENABLED) != 0;
    }

    boolean isSounding() {
        return (b.output & b.direction & SPEAKER) != 0;
    }

    boolean showsDisplay() {
        return (b.control & LINE_2_HIGH) != 0;
    }

    private Side sideAt(int address) {
        return isSideA(address) ? a : b;
    }

    private static boolean isSideA(int address) {
        return (address & 2) == 0;
    }

    private static boolean isControl(int address) {
        return (address & 1) != 0;
    }

    /** Key 4 * ROW + COLUMN joins line COLUMN to line 4 + ROW, so that either pulls the other low. */
    private static int throughKeypad(int levels, int keys) {
        int result = levels;
        for (int key = 0; key < 16; key++) {
            int joined = 1 << (key % 4) | 0x10 << (key / 4);
            boolean isDown = (keys >> key & 1) != 0;
            if (isDown && (levels & joined) != joined) {
                result &= ~joined;
            }
        }
        return result;
    }
}

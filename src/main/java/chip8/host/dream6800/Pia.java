package chip8.host.dream6800;

import chip8.core.Draft;
import chip8.host.computer.Computer;

/** The DREAM's 6821: the keypad's matrix on side A; the speaker, the frame interrupt and the display switch on side B. */
record Pia(Draft draft) {
    /** Each side has three cells: output, direction and control. */
    private static final int SIDE_A = Computer.DEVICES;

    private static final int SIDE_B = Computer.DEVICES + 3;
    private static final int LAST_KEYS = Computer.DEVICES + 6;
    private static final int DIRECTION = 1;
    private static final int CONTROL = 2;

    private static final int INTERRUPT_ENABLED = 0x01;
    private static final int DATA_SELECTED = 0x04;
    private static final int LINE_2_HIGH = 0x08;
    private static final int FLAG = 0x80;
    private static final int SPEAKER = 0x40;

    /** As CHIPOS leaves it. */
    void powerOn() {
        System.arraycopy(new int[] {0, 0x0F, 0x06, 0x01, 0x7F, 0x3F}, 0, draft.host, SIDE_A, 6);
    }

    int read(int address) {
        int[] cells = draft.host;
        int side = (address & 2) == 0 ? SIDE_A : SIDE_B;
        if ((address & 1) != 0) {
            return cells[side + CONTROL];
        } else if ((cells[side + CONTROL] & DATA_SELECTED) == 0) {
            return cells[side + DIRECTION];
        }
        cells[side + CONTROL] &= ~FLAG;
        int levels = (cells[side] | ~cells[side + DIRECTION]) & 0xFF;
        return side == SIDE_A ? throughKeys(levels) : levels;
    }

    /** Key 4 * ROW + COLUMN joins line COLUMN to line 4 + ROW, so that either pulls the other low. */
    private int throughKeys(int levels) {
        int result = levels;
        for (int key = 0; key < 16; key++) {
            int lines = 1 << (key & 3) | 0x10 << (key >> 2);
            result &= (draft.keys >> key & 1) != 0 && (levels & lines) != lines ? ~lines : ~0;
        }
        return result;
    }

    void write(int address, int value) {
        int[] cells = draft.host;
        int side = (address & 2) == 0 ? SIDE_A : SIDE_B;
        if ((address & 1) != 0) {
            cells[side + CONTROL] = (cells[side + CONTROL] & FLAG) | (value & 0x3F);
        } else {
            cells[side + ((cells[side + CONTROL] & DATA_SELECTED) == 0 ? DIRECTION : 0)] = value;
        }
        cells[Computer.SOUNDED] |= isSounding() ? 1 : 0;
    }

    /** The first key to go down raises side A's flag. */
    void senseKeys() {
        draft.host[SIDE_A + CONTROL] |= draft.host[LAST_KEYS] == 0 && draft.keys != 0 ? FLAG : 0;
        draft.host[LAST_KEYS] = draft.keys;
    }

    void signalFrame() {
        draft.host[SIDE_B + CONTROL] |= FLAG;
    }

    void acknowledgeFrame() {
        draft.host[SIDE_B + CONTROL] &= ~FLAG;
    }

    boolean requestsInterrupt() {
        return (draft.host[SIDE_B + CONTROL] & (FLAG | INTERRUPT_ENABLED)) == (FLAG | INTERRUPT_ENABLED);
    }

    boolean isSounding() {
        return (draft.host[SIDE_B] & draft.host[SIDE_B + DIRECTION] & SPEAKER) != 0;
    }

    boolean showsDisplay() {
        return (draft.host[SIDE_B + CONTROL] & LINE_2_HIGH) != 0;
    }
}

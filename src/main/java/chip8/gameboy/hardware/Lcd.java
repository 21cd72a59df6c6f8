package chip8.gameboy.hardware;

import java.util.Arrays;
import java.util.Set;

/** The display, with its background layer alone. It draws each line at once, and locks video memory as the real one does. */
final class Lcd {
    static final int LCDC = 0xFF40;
    static final int STAT = 0xFF41;
    static final int SCY = 0xFF42;
    static final int SCX = 0xFF43;
    static final int LY = 0xFF44;
    static final int LYC = 0xFF45;
    static final int BGP = 0xFF47;

    static final int CYCLES_A_LINE = 114;
    static final int LINES = 154;

    private static final int DRAWING_STARTS = 20;
    private static final int DRAWING_ENDS = 63;

    private static final int HBLANK = 0;
    private static final int VBLANK = 1;
    private static final int SEARCHING = 2;
    private static final int DRAWING = 3;

    private static final int ON = 0x80;
    private static final int WINDOW_ON = 0x20;
    private static final int TILES_FROM_8000 = 0x10;
    private static final int SECOND_MAP = 0x08;
    private static final int SPRITES_ON = 0x02;
    private static final int BACKGROUND_ON = 0x01;

    private static final int ON_LYC = 0x40;
    private static final int ON_HBLANK = 0x08;
    private static final int IS_LYC = 0x04;

    private final Interrupts interrupts;
    private final Set<String> lacks;
    private final byte[] memory = new byte[0x2000];
    private final byte[] drawn = new byte[GameBoy.WIDTH * GameBoy.HEIGHT];
    private final byte[] shown = new byte[drawn.length];

    private int control = ON | TILES_FROM_8000 | BACKGROUND_ON;
    private int interruptSources;
    private boolean interrupting;
    private int scrollX;
    private int scrollY;
    private int compareLine;
    private int palette = 0xFC;
    private int line = GameBoy.HEIGHT;
    private int cycle;
    private int lostWrites;

    Lcd(Interrupts interrupts, Set<String> lacks) {
        this.interrupts = interrupts;
        this.lacks = lacks;
    }

    void tick() {
        if (!has(ON)) {
            return;
        }
        if (++cycle == CYCLES_A_LINE) {
            cycle = 0;
            line = (line + 1) % LINES;
            if (line == GameBoy.HEIGHT) {
                System.arraycopy(drawn, 0, shown, 0, drawn.length);
                interrupts.request(Interrupts.VBLANK);
            }
        } else if (cycle == DRAWING_STARTS && line < GameBoy.HEIGHT) {
            drawLine();
        }
        int reasons = (line == compareLine ? ON_LYC : 0) | (mode() == DRAWING ? 0 : ON_HBLANK << mode());
        boolean wanted = (reasons & interruptSources) != 0;
        if (wanted && !interrupting) {
            interrupts.request(Interrupts.LCD);
        }
        interrupting = wanted;
    }

    private boolean has(int controlBit) {
        return (control & controlBit) != 0;
    }

    private int mode() {
        if (!has(ON)) {
            return HBLANK;
        } else if (line >= GameBoy.HEIGHT) {
            return VBLANK;
        }
        return cycle < DRAWING_STARTS ? SEARCHING : cycle < DRAWING_ENDS + (scrollX % 8 + 3) / 4 ? DRAWING : HBLANK;
    }

    private void drawLine() {
        if (has(SPRITES_ON)) {
            lacks.add("sprites");
        }
        if (has(WINDOW_ON)) {
            lacks.add("the window layer");
        }
        for (int x = 0; x < GameBoy.WIDTH; x++) {
            int color = has(BACKGROUND_ON) ? colorAt((x + scrollX) & 0xFF, (line + scrollY) & 0xFF) : 0;
            drawn[line * GameBoy.WIDTH + x] = (byte) (palette >> (2 * color) & 3);
        }
    }

    private int colorAt(int x, int y) {
        byte tile = memory[(has(SECOND_MAP) ? 0x1C00 : 0x1800) + y / 8 * 32 + x / 8];
        int row = (has(TILES_FROM_8000) ? 16 * (tile & 0xFF) : 0x1000 + 16 * tile) + y % 8 * 2;
        int bit = 7 - x % 8;
        return (memory[row + 1] >> bit & 1) << 1 | (memory[row] >> bit & 1);
    }

    /** In the last picture that was finished. */
    int shade(int x, int y) {
        return shown[y * GameBoy.WIDTH + x];
    }

    int lostWrites() {
        return lostWrites;
    }

    int readMemory(int offset) {
        return mode() == DRAWING ? 0xFF : memory[offset] & 0xFF;
    }

    void writeMemory(int offset, int value) {
        if (mode() == DRAWING) {
            lostWrites++;
        } else {
            memory[offset] = (byte) value;
        }
    }

    int read(int address) {
        return switch (address) {
            case LCDC -> control;
            case STAT -> 0x80 | interruptSources | (line == compareLine ? IS_LYC : 0) | mode();
            case SCY -> scrollY;
            case SCX -> scrollX;
            case LY -> line;
            case LYC -> compareLine;
            default -> palette;
        };
    }

    void write(int address, int value) {
        switch (address) {
            case LCDC -> setControl(value);
            case STAT -> interruptSources = value & 0x78;
            case SCY -> scrollY = value;
            case SCX -> scrollX = value;
            case LYC -> compareLine = value;
            case BGP -> palette = value;
            default -> {}
        }
    }

    private void setControl(int value) {
        control = value;
        if (!has(ON)) {
            line = 0;
            cycle = 0;
            Arrays.fill(shown, (byte) 0);
        }
    }
}

package chip8.gameboy.hardware;

/** The second square channel, as far as its pitch and whether it can be heard. */
final class SquareChannel {
    static final int NR21 = 0xFF16;
    static final int NR22 = 0xFF17;
    static final int NR23 = 0xFF18;
    static final int NR24 = 0xFF19;
    static final int NR51 = 0xFF25;
    static final int NR52 = 0xFF26;
    static final int TRIGGER = 0x80;

    private static final int POWER = 0x80;
    private static final int HAS_LENGTH = 0x40;
    private static final int GROWS = 0x08;
    private static final int TO_EITHER_SIDE = 0x22;
    private static final int MAX_LENGTH = 64;
    private static final int CYCLES_A_LENGTH_STEP = GameBoy.CYCLES_A_SECOND / 256;
    private static final int CYCLES_AN_ENVELOPE_STEP = GameBoy.CYCLES_A_SECOND / 64;

    private boolean powered = true;
    private int panning = 0xF3;
    private int envelope;
    private int period;
    private int length;
    private boolean hasLength;
    private boolean playing;
    private int volume;
    private long cycles;

    void tick() {
        if (!playing) {
            return;
        }
        cycles++;
        if (hasLength && cycles % CYCLES_A_LENGTH_STEP == 0 && --length == 0) {
            playing = false;
        }
        int pace = envelope & 7;
        if (pace > 0 && cycles % ((long) pace * CYCLES_AN_ENVELOPE_STEP) == 0) {
            volume = (envelope & GROWS) != 0 ? Math.min(15, volume + 1) : Math.max(0, volume - 1);
        }
    }

    boolean isAudible() {
        return playing && volume > 0 && (panning & TO_EITHER_SIDE) != 0;
    }

    double hertz() {
        return 131_072.0 / (2048 - period);
    }

    int status() {
        return (powered ? POWER : 0) | 0x70 | (playing ? 0x02 : 0);
    }

    void write(int address, int value) {
        switch (address) {
            case NR21 -> length = MAX_LENGTH - value % MAX_LENGTH;
            case NR22 -> envelope = value;
            case NR23 -> period = (period & 0x700) | value;
            case NR24 -> control(value);
            case NR51 -> panning = value;
            default -> powered = (value & POWER) != 0;
        }
        // With no volume that could ever grow, the channel's converter is off.
        playing &= powered && envelope >= GROWS;
    }

    private void control(int value) {
        period = (value & 7) << 8 | (period & 0xFF);
        hasLength = (value & HAS_LENGTH) != 0;
        if ((value & TRIGGER) != 0) {
            playing = true;
            volume = envelope >> 4;
            length = length == 0 ? MAX_LENGTH : length;
            cycles = 0;
        }
    }
}

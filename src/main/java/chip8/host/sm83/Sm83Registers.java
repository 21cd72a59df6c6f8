package chip8.host.sm83;

/** The registers that a programmer sees. */
public final class Sm83Registers {
    public final Alu flags = new Alu();
    public int a;
    public int b;
    public int c;
    public int d;
    public int e;
    public int h;
    public int l;
    public int sp;
    public int pc;

    /** The manual's IME. */
    public boolean interruptsEnabled;

    /** EI has run, and takes effect once the next instruction begins. */
    public boolean enablingInterrupts;

    public int get(Pair pair) {
        return switch (pair) {
            case BC -> b << 8 | c;
            case DE -> d << 8 | e;
            case HL -> h << 8 | l;
            case SP -> sp;
            case AF -> a << 8 | flags.bits();
        };
    }

    /** Takes the low 16 bits of the value. */
    public void set(Pair pair, int value) {
        int high = value >> 8 & 0xFF;
        int low = value & 0xFF;
        switch (pair) {
            case BC -> {
                b = high;
                c = low;
            }
            case DE -> {
                d = high;
                e = low;
            }
            case HL -> {
                h = high;
                l = low;
            }
            case SP -> sp = value & 0xFFFF;
            case AF -> {
                a = high;
                flags.assign(low);
            }
        }
    }

    /** Adds to a pair, and returns what it held before. */
    int move(Pair pair, int step) {
        int before = get(pair);
        set(pair, before + step);
        return before;
    }
}

package chip8.rom.controls;

/**
 * One run of DXYN.
 *
 * @param site the instruction's address
 * @param image the value of I
 * @param digit the digit that FX29 or FX30 pointed I at, or -1
 * @param registers the instruction's X and Y, which in most games belong to one object
 * @param erased whether it turned any pixel off
 */
record Sprite(int site, int image, int digit, int registers, int x, int y, boolean erased) {
    /** The same for the same image at the same position. */
    long place() {
        return (long) (image + digit) << 16 | x << 8 | y;
    }

    Spot spot() {
        return new Spot(x, y);
    }

    int distanceTo(Sprite other) {
        return spot().distanceTo(other.spot());
    }
}

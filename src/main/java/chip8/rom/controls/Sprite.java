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
        return (long) (image + digit) << 16 | position();
    }

    int position() {
        return x << 8 | y;
    }

    /** In pixels, along both axes. Coordinates are bytes, so one left of 0 is 255. */
    int distanceTo(Sprite other) {
        return Math.abs((byte) (x - other.x)) + Math.abs((byte) (y - other.y));
    }
}

package chip8.rom.controls;

/**
 * One run of DXYN.
 *
 * @param site the instruction's address
 * @param image the value of I
 * @param registers the instruction's X and Y, which in most games belong to one object
 * @param erased whether it turned any pixel off
 */
record Sprite(int site, int image, int registers, int x, int y, boolean erased) {}

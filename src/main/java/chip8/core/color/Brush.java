package chip8.core.color;

import java.nio.ByteBuffer;

/** The registers that say how MegaChip draws a sprite. Until a program gives a size, sprites have none. */
record Brush(ColorTable palette, int width, int height, Blend blend, int collisionIndex) {
    static final Brush POWER_ON = new Brush(ColorTable.POWER_ON, 0, 0, Blend.REPLACE, 0xFF);
    static final int LARGEST = 256;
    static final int BYTES = ColorTable.BYTES + 2 * Character.BYTES + 2;

    Brush {
        if (width > LARGEST || height > LARGEST) {
            throw new IllegalArgumentException("no sprite is " + width + "x" + height);
        }
    }

    void write(ByteBuffer out) {
        palette.write(out);
        out.putChar((char) width)
                .putChar((char) height)
                .put((byte) blend.number())
                .put((byte) collisionIndex);
    }

    static Brush read(ByteBuffer in) {
        return new Brush(
                ColorTable.read(in), in.getChar(), in.getChar(), Blend.numbered(in.get() & 0xFF), in.get() & 0xFF);
    }
}

package chip8.core.color;

/** The colours that a program has given its screen. Immutable, and equal to any layer that holds the same. */
public interface ColorLayer {
    /** The colour shown at a pixel, as 0xRRGGBB. */
    int rgb(int x, int y, boolean lit);

    /** All that the layer holds, as {@link ColorLayers#read} takes it. */
    byte[] toBytes();

    /** Roughly the memory that keeping this layer costs, beside the one that it was made from. */
    int heapBytes();
}

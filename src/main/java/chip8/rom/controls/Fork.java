package chip8.rom.controls;

import chip8.core.State;
import java.util.BitSet;
import java.util.List;

/**
 * What a game did in a few frames.
 *
 * @param code the addresses that ran
 * @param polled a bit for each key that it asked about
 */
record Fork(List<Sprite> sprites, BitSet code, int polled, State last) {}

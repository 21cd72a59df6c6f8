package chip8.play;

import chip8.core.State;
import chip8.rom.Choices;
import org.jspecify.annotations.Nullable;

/**
 * Settings with which a game was seen to get past its fault.
 *
 * @param changes another platform, a cyclic stack, or both
 * @param state from where the game goes on under them, or null if it has to start again
 */
public record Remedy(Choices changes, @Nullable State state) {}

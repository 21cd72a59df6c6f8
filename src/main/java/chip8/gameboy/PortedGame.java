package chip8.gameboy;

import chip8.core.Cpu;
import chip8.core.State;
import chip8.gameboy.hardware.Button;
import java.util.Map;

/**
 * All that a Game Boy cartridge holds of a game.
 *
 * @param cpu counts instructions, on a platform that {@link RuntimeImage#runs}
 * @param first the state at power-on
 * @param seedIsFixed otherwise each power-on after the first gives other random numbers
 * @param keys the CHIP-8 key that each button presses, if it presses one
 */
public record PortedGame(String title, Cpu cpu, State first, boolean seedIsFixed, Map<Button, Integer> keys) {}

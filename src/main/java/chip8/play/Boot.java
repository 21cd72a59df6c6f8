package chip8.play;

import chip8.core.Cpu;
import chip8.core.Draft;
import chip8.core.Hex;
import chip8.core.Interpreter;
import chip8.core.State;
import chip8.rom.Setup;
import chip8.rom.UnusableException;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * How to switch a machine on, apart from the program's own settings.
 *
 * @param seed the random seed, or null for a fresh one each time
 * @param pokes bytes to write after loading, by address
 */
public record Boot(@Nullable Integer seed, Map<Integer, Integer> pokes) {
    public static final Boot REPEATABLE = new Boot(1, Map.of());

    public static final Boot FRESH = new Boot(null, Map.of());

    /** For the next program, to which the seed and the pokes do not belong. */
    public Boot withoutScript() {
        return FRESH;
    }

    public Timeline timeline(Setup setup, State first) {
        return new Timeline(cpu(setup), first, Interpreter.INSTANCE);
    }

    public Cpu cpu(Setup setup) {
        return new Cpu(setup.platform(), setup.quirks(), setup.speed());
    }

    public State state(Setup setup) {
        Cpu cpu = cpu(setup);
        Draft draft = new Draft(
                cpu,
                cpu.boot(
                        setup.program().rom(),
                        setup.start(),
                        seed != null ? seed : ThreadLocalRandom.current().nextInt()));
        pokes.forEach((address, value) -> {
            if (address >= draft.ram.size()) {
                throw new UnusableException("--poke " + Hex.address(address) + " is outside the memory of "
                        + setup.platform() + ", which ends at " + Hex.address(draft.ram.size() - 1));
            }
            draft.ram.write(address, value);
        });
        return draft.freeze();
    }
}

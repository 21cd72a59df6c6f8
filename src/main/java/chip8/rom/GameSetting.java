package chip8.rom;

import chip8.core.Quirk;
import java.util.List;
import java.util.stream.Stream;

/** Names one of the things that {@link Choices} can decide. There is one instance for each. */
public final class GameSetting {
    public static final GameSetting PLATFORM = new GameSetting("platform");
    public static final GameSetting SPEED = new GameSetting("speed");
    public static final GameSetting TIMING = new GameSetting("timing");
    public static final GameSetting FONT = new GameSetting("font");
    public static final GameSetting START = new GameSetting("start");
    public static final GameSetting COLORS = new GameSetting("colors");
    public static final GameSetting ROTATION = new GameSetting("rotation");
    public static final GameSetting KEYS = new GameSetting("keys");
    public static final GameSetting ROLES = new GameSetting("roles");

    /** Only ever detected. */
    public static final GameSetting INPUT = new GameSetting("input");

    private static final List<GameSetting> QUIRKS = Stream.of(Quirk.values())
            .map(quirk -> new GameSetting(quirk.toString()))
            .toList();

    private final String name;

    private GameSetting(String name) {
        this.name = name;
    }

    public static GameSetting of(Quirk quirk) {
        return QUIRKS.get(List.of(Quirk.values()).indexOf(quirk));
    }

    /** As {@code chip8 info} prints it. */
    @Override
    public String toString() {
        return name;
    }
}

package chip8.session.app;

import chip8.media.CssColors;
import chip8.media.Palette;
import chip8.rom.Setup;
import chip8.store.Setting;
import chip8.store.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the colours of a game: by flag, else the game's own, else the user's palette. */
public final class Colors {
    public static final String CUSTOM = "custom";

    private final Settings settings;
    private @Nullable Palette flag;

    public Colors(Settings settings, @Nullable Palette flag) {
        this.settings = settings;
        this.flag = flag;
    }

    /** A choice in the window ends the flag's say. */
    public void dropFlag() {
        flag = null;
    }

    public Palette custom() {
        return new Palette(CUSTOM, Palette.DEFAULT.colors())
                .with(CssColors.parseAll(settings.get(Setting.CUSTOM_COLORS)));
    }

    public List<Palette> palettes() {
        return Stream.concat(Palette.ALL.stream(), Stream.of(custom())).toList();
    }

    public Palette chosen() {
        String name = settings.get(Setting.PALETTE);
        for (Palette palette : Palette.ALL) {
            if (palette.name().equalsIgnoreCase(name)) {
                return flag != null ? flag : palette;
            }
        }
        return flag != null ? flag : custom();
    }

    public Palette of(Setup setup) {
        return of(setup.choices().colors());
    }

    /** For a game with these colours of its own. */
    public Palette of(List<Integer> gameColors) {
        return showsGamesOwn() ? chosen().with(gameColors) : chosen();
    }

    public boolean showsGamesOwn() {
        return flag == null && settings.get(Setting.GAME_COLORS);
    }
}

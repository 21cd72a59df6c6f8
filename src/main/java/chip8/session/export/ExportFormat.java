package chip8.session.export;

import chip8.gameboy.RuntimeImage;
import chip8.io.UnusableException;
import chip8.octo.Cartridge;
import chip8.rom.format.ExactOptions;
import java.util.Locale;

/** What a game can be exported as. */
public enum ExportFormat {
    CARTRIDGE("Octo cartridge", "gif"),
    GAMEBOY("Game Boy cartridge", "gb");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Throws an {@link UnusableException} with the reason, if the game needs more than this format has. It is quick. */
    public void requireFit(GameToExport game) {
        switch (this) {
            case CARTRIDGE -> OctoExport.requireFit(game);
            case GAMEBOY -> GameBoyExport.requireFit(game);
        }
    }

    /** It may take a second. */
    public Exported export(GameToExport game) {
        requireFit(game);
        return switch (this) {
            case CARTRIDGE -> OctoExport.of(game);
            case GAMEBOY -> GameBoyExport.of(game);
        };
    }

    /** Whether a file is an earlier export, which can be made again. */
    public boolean made(byte[] file) {
        return switch (this) {
            case CARTRIDGE ->
                Cartridge.isGif(file)
                        && Cartridge.read(file)
                                .filter(cartridge -> ExactOptions.areIn(cartridge.options()))
                                .isPresent();
            case GAMEBOY -> RuntimeImage.made(file);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

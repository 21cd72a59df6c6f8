package chip8.rom.database;

import chip8.rom.Choices;

/**
 * The settings that the database has for a ROM.
 *
 * @param exportedFromOcto such an entry names the instruction set, but not always Octo's quirks
 * @param triedOnSeveral the entry says that the ROM runs on several platforms, each with its own defaults
 */
public record ListedRom(Choices choices, boolean exportedFromOcto, boolean triedOnSeveral) {
    static final ListedRom NONE = new ListedRom(Choices.NONE, false, false);
}

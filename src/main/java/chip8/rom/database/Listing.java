package chip8.rom.database;

import chip8.rom.Choices;

/**
 * The settings that the database has for a ROM.
 *
 * @param exportedFromOcto such an entry names the instruction set, but not always Octo's quirks
 */
public record Listing(Choices choices, boolean exportedFromOcto) {
    static final Listing NONE = new Listing(Choices.NONE, false);
}

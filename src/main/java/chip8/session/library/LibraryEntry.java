package chip8.session.library;

import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.session.game.Location;
import java.util.Objects;

/** A program on a shelf of the library. */
public final class LibraryEntry {

    private final Location location;
    private final String title;
    private final String authors;
    private final String year;
    private final String identity;
    private final boolean carriesSettings;
    private final SearchText text;
    private final String key;

    LibraryEntry(Location location, About about, String identity, boolean carriesSettings) {
        this.location = location;
        title = about.title();
        authors = String.join(", ", about.authors());
        year = Objects.toString(about.year(), "");
        this.identity = identity;
        this.carriesSettings = carriesSettings;
        key = location.key();
        text = SearchText.of(title, location.name(), authors);
    }

    static LibraryEntry of(Location location, Program program, About about) {
        boolean carriesSettings = !program.options().choices().equals(Choices.NONE)
                || !program.optionsFile().choices().equals(Choices.NONE);
        return new LibraryEntry(location, about, program.sha1(), carriesSettings);
    }

    /** One that is known only by its file's name. */
    static LibraryEntry untitled(Location location) {
        return new LibraryEntry(location, location.aboutFromName(), location.key(), false);
    }

    public Location location() {
        return location;
    }

    public String title() {
        return title;
    }

    public String authors() {
        return authors;
    }

    /** Empty if it is not known. */
    public String year() {
        return year;
    }

    /** The same for all copies of one program. */
    String identity() {
        return identity;
    }

    boolean isUntitled() {
        return identity.equals(key);
    }

    /** Also if one was known only by its file's name. */
    boolean isSameAs(LibraryEntry other) {
        return identity.equals(other.identity) || key.equals(other.key);
    }

    /** Whether its file says how to run it, as a cartridge does. */
    boolean carriesSettings() {
        return carriesSettings;
    }

    SearchText text() {
        return text;
    }

    /** Its name among the stored favourites. That is its place, so that a source stays a favourite when edited. */
    String key() {
        return key;
    }
}

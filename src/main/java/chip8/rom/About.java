package chip8.rom;

import chip8.io.Printable;
import java.util.List;

/** What is known about a program besides its settings. Unknown texts are empty. */
public record About(String title, List<String> authors, String description) {
    /** A title and its authors go to the terminal, the title bar and tiles, so each is made one plain line. */
    public About {
        title = Printable.line(title);
        authors = authors.stream().map(Printable::line).toList();
    }
}

package chip8.rom;

import java.util.List;

/** What is known about a program besides its settings. Unknown texts are empty. */
public record About(String title, List<String> authors, String description) {}

package chip8.rom.database;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program in programs.json, under the database's own names. It may have several ROMs. */
record ProgramEntry(
        String title, List<String> authors, @Nullable String description, String release) {}

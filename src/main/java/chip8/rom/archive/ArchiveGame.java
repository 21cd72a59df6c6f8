package chip8.rom.archive;

import chip8.io.Json;
import chip8.io.Printable;
import chip8.io.UnusableException;
import chip8.rom.About;
import chip8.rom.format.CartridgeOptions;
import chip8.rom.format.OptionsFile;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A game in the archive's programs.json. Its name is safe as a file's name on every system. */
record ArchiveGame(String name, JsonObject entry) {
    private static final int MAX_GAMES = 5000;
    private static final Pattern SAFE_NAME =
            Pattern.compile("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d) *(\\.|$))\\w[\\w .,+()'!-]{0,99}");

    static List<ArchiveGame> listedIn(String origin, byte[] index) {
        JsonObject games;
        try {
            games = Json.object(Json.parse(index));
        } catch (JsonParseException problem) {
            throw refusal(origin, "breaks off" + Json.placeOf(problem));
        }
        if (games.isEmpty() || games.size() > MAX_GAMES) {
            throw refusal(origin, games.isEmpty() ? "lists no games" : "lists more than " + MAX_GAMES + " games");
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : games.keySet()) {
            if (!SAFE_NAME.matcher(name).matches() || !names.add(name)) {
                throw refusal(origin, "lists '" + Printable.excerpt(name) + "', which cannot be a file's name");
            }
        }
        return games.entrySet().stream()
                .map(game -> new ArchiveGame(game.getKey(), Json.object(game.getValue())))
                .toList();
    }

    private static UnusableException refusal(String origin, String fault) {
        return new UnusableException(origin + " is not the CHIP-8 Archive: its " + ArchiveFiles.INDEX + " " + fault);
    }

    /** Its options file. What the archive leaves out is as in Octo, so that is spelled out. */
    byte[] options() {
        JsonObject file = new JsonObject();
        file.addProperty("title", Json.text(entry.get("title")));
        JsonArray authors = new JsonArray();
        Json.texts(entry.get("authors")).forEach(authors::add);
        file.add("authors", authors);
        file.addProperty("description", Json.text(entry.get("desc")));
        file.addProperty("year", About.yearOf(Json.text(entry.get("release"))));
        CartridgeOptions.octosDefaults().asMap().forEach(file::add);
        JsonObject given = Json.object(entry.get("options")).deepCopy();
        given.add("chip8Platform", entry.get("platform"));
        given.asMap().forEach((option, value) -> {
            // Octo passes over a wrong value, which in an options file would keep the game from opening.
            if (!Json.text(value).isBlank()
                    && OptionsFile.faultOf(option, value).isEmpty()) {
                file.add(option, value);
            }
        });
        return Json.indented(file);
    }
}

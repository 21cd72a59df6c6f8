package chip8.store;

import static java.util.Objects.requireNonNullElse;

import chip8.io.Json;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** The file that says when each game was played, and for how long. Games go by the names that the favourites use. */
public final class PlayLog {
    private static final int MAX_MEGABYTES = 8;

    private record StoredPlay(Instant last, long seconds) {}

    private final Document document;

    PlayLog(Path file) {
        document = new Document(file, MAX_MEGABYTES);
    }

    public Map<String, Played> read() {
        return requireNonNullElse(document.read(PlayLog::decode), Map.of());
    }

    /** Adds to what is stored now, as another window may have played too. */
    public void add(Map<String, Played> more) {
        document.update(PlayLog::decode, content -> {
            JsonObject games = Json.object(content.get("games"));
            more.forEach((game, played) -> {
                Played sum = games.has(game) ? entry(games.get(game)).plus(played) : played;
                JsonObject stored = Json.object(games.get(game));
                StoredJson.put(stored, new StoredPlay(sum.last(), sum.total().toSeconds()));
                games.add(game, stored);
            });
            content.add("games", games);
        });
    }

    private static Map<String, Played> decode(JsonObject content) {
        Map<String, Played> all = new HashMap<>();
        Json.object(content.get("games")).asMap().forEach((game, stored) -> all.put(game, entry(stored)));
        return all;
    }

    private static Played entry(JsonElement stored) {
        JsonObject entries = Json.object(stored);
        return new Played(
                Instant.ofEpochSecond(StoredJson.number("last", entries.get("last"), 0, Integer.MAX_VALUE * 4L)),
                Duration.ofSeconds(StoredJson.number("seconds", entries.get("seconds"), 0, Integer.MAX_VALUE)));
    }
}

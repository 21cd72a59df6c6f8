package chip8.store;

import chip8.core.Cells;
import chip8.core.text.Names;
import chip8.io.Json;
import chip8.io.Numbers;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Binds stored files to records. A wrong number, switch or name is never guessed at: it throws {@link
 * IllegalArgumentException}, with a message for the user.
 */
final class StoredJson {
    private static final long LATEST_SECOND = 1L << 40;
    /** A class of its own, so that reading the settings does not wait for Gson to load. */
    private static final class Shared {
        static final Gson GSON = Json.builder()
                .setPrettyPrinting()
                .registerTypeAdapter(int.class, adapter(StoredJson::integer, JsonPrimitive::new))
                .registerTypeAdapter(Integer.class, adapter(StoredJson::integer, JsonPrimitive::new))
                .registerTypeAdapter(long.class, adapter(StoredJson::count, JsonPrimitive::new))
                .registerTypeAdapter(boolean.class, adapter((name, value) -> flag(value), JsonPrimitive::new))
                .registerTypeAdapter(
                        Instant.class, adapter(StoredJson::time, time -> new JsonPrimitive(time.getEpochSecond())))
                .registerTypeAdapter(Cells.class, adapter(StoredJson::cells, cells -> tree(cells.toArray())))
                .create();
    }

    private StoredJson() {}

    static <T> T bind(JsonElement value, Class<T> type) {
        return Shared.GSON.fromJson(value, type);
    }

    static JsonElement tree(Object value) {
        return Shared.GSON.toJsonTree(value);
    }

    /** Sets the record's entries, but for the null ones, and leaves the file's others as they are. */
    static void put(JsonObject into, Record entries) {
        tree(entries).getAsJsonObject().asMap().forEach(into::add);
    }

    static String text(JsonObject content) {
        return Shared.GSON.toJson(content) + "\n";
    }

    static long number(String name, @Nullable JsonElement value, long min, long max) {
        try {
            return Numbers.parse(Json.text(value), min, max);
        } catch (IllegalArgumentException problem) {
            throw new IllegalArgumentException("\"" + name + "\": " + problem.getMessage(), problem);
        }
    }

    static boolean flag(JsonElement value) {
        return Names.choose("switch", Json.text(value), List.of(true, false));
    }

    private static int integer(String name, JsonElement value) {
        return (int) number(name, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private static long count(String name, JsonElement value) {
        return number(name, value, 0, Long.MAX_VALUE);
    }

    private static Instant time(String name, JsonElement value) {
        return Instant.ofEpochSecond(number(name, value, 0, LATEST_SECOND));
    }

    private static Cells cells(String name, JsonElement value) {
        if (!value.isJsonArray()) {
            throw new IllegalArgumentException("\"" + name + "\" is missing");
        }
        return Cells.of(Json.texts(value).stream()
                .mapToInt(text -> Numbers.parseInt(text, Integer.MIN_VALUE, Integer.MAX_VALUE))
                .toArray());
    }

    /** The reader is given the entry's name, to put in its complaint. */
    private static <T> TypeAdapter<T> adapter(
            BiFunction<String, JsonElement, T> reader, Function<T, JsonElement> writer) {
        return new TypeAdapter<>() {
            @Override
            public T read(JsonReader in) {
                String path = in.getPath();
                return reader.apply(path.substring(path.lastIndexOf('.') + 1), JsonParser.parseReader(in));
            }

            @Override
            public void write(JsonWriter out, @Nullable T value) {
                Shared.GSON.toJson(value == null ? JsonNull.INSTANCE : writer.apply(value), out);
            }
        };
    }
}

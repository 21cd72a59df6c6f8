package chip8.io;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON as people save it, and binds it to records without trusting its shape. */
public final class Json {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?([eE][-+]?\\d{1,2})?");

    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

    private Json() {}

    /** Throws {@link JsonParseException} for text that is no JSON, is nested more than 255 deep, or has too many values. */
    public static JsonElement parse(byte[] bytes) {
        return parse(TextFiles.decode(bytes));
    }

    public static JsonElement parse(String text) {
        JsonReader reader = new LimitedJsonReader(text);
        JsonElement value = JsonParser.parseReader(reader);
        try {
            if (!value.isJsonNull() && reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("text follows the value in " + reader);
            }
        } catch (IOException textFollows) {
            throw new JsonParseException(textFollows);
        }
        return value;
    }

    /** Where a parser's complaint points, as " at line 3, column 7", or nothing. */
    public static String placeOf(RuntimeException problem) {
        if (problem instanceof LimitedJsonReader.TooManyValues) {
            return " at " + problem.getMessage();
        }
        Matcher place = PLACE.matcher(String.valueOf(problem.getMessage()));
        return place.find() ? " at line " + place.group(1) + ", column " + place.group(2) : "";
    }

    /** Where the last entry of this name begins in a sound JSON object, as ":3:7". */
    public static String placeOfEntry(byte[] object, String name) {
        String found = "";
        try (JsonReader reader = new JsonReader(new StringReader(TextFiles.decode(object)))) {
            reader.setStrictness(Strictness.LENIENT);
            reader.beginObject();
            while (reader.hasNext()) {
                // A reader tells its place only in its text. It stands just after the name's opening quote.
                Matcher place = PLACE.matcher(reader.toString());
                if (reader.nextName().equals(name) && place.find()) {
                    found = ":" + place.group(1) + ":" + Math.max(1, Integer.parseInt(place.group(2)) - 1);
                }
                reader.skipValue();
            }
        } catch (IOException unsound) {
            throw new JsonParseException(unsound);
        }
        return found;
    }

    /** Gson as all of chip8 uses it; {@link ForgivingShapes} says how it reads. */
    public static GsonBuilder builder() {
        return new GsonBuilder().disableHtmlEscaping().registerTypeAdapterFactory(new ForgivingShapes());
    }

    /** An object as a file for people to edit. */
    public static byte[] indented(JsonObject value) {
        return (builder().setPrettyPrinting().create().toJson(value) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    public static <T> T bind(JsonElement value, Class<T> type) {
        return Shared.GSON.fromJson(value, type);
    }

    /** A record on one line, without its null components. */
    public static String line(Record value) {
        return Shared.GSON.toJson(value);
    }

    /** The same, but the components of these names are written even if they are null. */
    public static String line(Record value, List<String> nullable) {
        JsonObject object = Shared.GSON.toJsonTree(value).getAsJsonObject();
        nullable.forEach(name -> object.add(name, object.get(name)));
        return object.toString();
    }

    /** A class of its own, so that a command which binds nothing does not wait for Gson to load. */
    private static final class Shared {
        static final Gson GSON = builder().create();
    }

    public static JsonObject object(@Nullable JsonElement value) {
        return value instanceof JsonObject object ? object : new JsonObject();
    }

    public static String text(@Nullable JsonElement value) {
        return value instanceof JsonPrimitive primitive ? primitive.getAsString() : "";
    }

    public static List<String> texts(@Nullable JsonElement value) {
        return value instanceof JsonArray array
                ? array.asList().stream().map(Json::text).toList()
                : List.of();
    }

    /** Null unless the text is a whole number in the range. JSON has one kind of number, so 100.0 and 1e2 are 100. */
    public static @Nullable Integer number(String text, int min, int max) {
        try {
            String whole =
                    DECIMAL.matcher(text).matches() ? String.valueOf(new BigDecimal(text).intValueExact()) : text;
            return Numbers.parseInt(whole, min, max);
        } catch (IllegalArgumentException | ArithmeticException other) {
            return null;
        }
    }
}

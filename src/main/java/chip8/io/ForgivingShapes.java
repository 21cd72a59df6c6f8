package chip8.io;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets Gson bind JSON that people have edited. A text, list, map or record of the wrong shape is read as an empty one.
 * So is a missing component of a record, unless it is {@link Nullable}: that one stays null.
 */
final class ForgivingShapes implements TypeAdapterFactory {
    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
        UnaryOperator<JsonElement> mend = menderOf(token.getRawType());
        if (mend == null) {
            return null;
        }
        TypeAdapter<T> strict = gson.getDelegateAdapter(this, token);
        return new TypeAdapter<>() {
            @Override
            public T read(JsonReader in) {
                return strict.fromJsonTree(mend.apply(JsonParser.parseReader(in)));
            }

            @Override
            public void write(JsonWriter out, T value) throws IOException {
                strict.write(out, value);
            }
        };
    }

    private static @Nullable UnaryOperator<JsonElement> menderOf(Class<?> type) {
        if (type == String.class) {
            return value -> new JsonPrimitive(Json.text(value));
        } else if (type == List.class) {
            return value -> value.isJsonArray() ? value : new JsonArray();
        } else if (type == Map.class) {
            return Json::object;
        }
        return type.isRecord() ? value -> withEveryComponent(type, Json.object(value)) : null;
    }

    private static JsonObject withEveryComponent(Class<?> type, JsonObject given) {
        JsonObject whole = new JsonObject();
        for (RecordComponent component : type.getRecordComponents()) {
            String name = component.getName();
            if (given.has(name)) {
                whole.add(name, given.get(name));
            } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                whole.add(name, JsonNull.INSTANCE);
            }
        }
        return whole;
    }
}

package chip8.editor.wire;

import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.Map;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.jspecify.annotations.Nullable;

/** A {@code restart} with its whole launch configuration, of which LSP4J's own class keeps only the standard fields. */
public final class RestartRequest extends RestartArguments {
    private static final Type FIELDS =
            TypeToken.getParameterized(Map.class, String.class, Object.class).getType();

    private final @Nullable Map<String, Object> configuration;

    private RestartRequest(@Nullable Map<String, Object> configuration) {
        this.configuration = configuration;
    }

    static RestartRequest read(JsonElement json, JsonDeserializationContext context) {
        return new RestartRequest(
                json instanceof JsonObject fields ? context.deserialize(fields.get("arguments"), FIELDS) : null);
    }

    /** Null if the editor sent none. */
    public static @Nullable Map<String, Object> configurationOf(@Nullable RestartArguments request) {
        return request instanceof RestartRequest whole ? whole.configuration : null;
    }
}

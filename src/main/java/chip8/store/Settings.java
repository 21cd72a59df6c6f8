package chip8.store;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The preferences that hold for all games. */
public final class Settings {
    private final Document document;
    private final Map<Setting<?>, Object> values = new ConcurrentHashMap<>();

    Settings(Document document) {
        this.document = document;
    }

    /** Until this has succeeded, every setting has its default. */
    public void load() {
        values.putAll(requireNonNullElse(document.read(Settings::decode), Map.of()));
    }

    private static Map<Setting<?>, Object> decode(JsonObject content) {
        Map<Setting<?>, Object> decoded = new HashMap<>();
        Setting.ALL.forEach(setting -> decoded.put(setting, setting.in(content)));
        return decoded;
    }

    @SuppressWarnings("unchecked") // A value is only ever stored under its own setting.
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.fallback());
    }

    /** Takes a value without storing it, as while a slider is dragged. */
    public <T> void preview(Setting<T> setting, T value) {
        values.put(setting, value);
    }

    /** Applies a change to the stored value. If that cannot be stored, the change still holds until the window closes. */
    public <T> void change(Setting<T> setting, UnaryOperator<T> change) {
        preview(setting, change.apply(get(setting)));
        preview(
                setting,
                setting.in(document.update(
                        Settings::decode,
                        content -> content.add(
                                setting.name(), setting.writer().apply(change.apply(setting.in(content)))))));
    }
}

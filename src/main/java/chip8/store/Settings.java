package chip8.store;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The preferences that hold for all games. A change holds at once, and reaches the disk with the next {@link #write}. */
public final class Settings {
    /** Kept as a function, so that it can be applied to what another window has stored meanwhile. */
    private record Edit<T>(long number, Setting<T> setting, UnaryOperator<T> change) {
        void applyTo(JsonObject content) {
            content.add(setting.name(), setting.writer().apply(change.apply(setting.in(content))));
        }
    }

    private final Document document;
    private final Map<Setting<?>, Object> values = new ConcurrentHashMap<>();
    private final List<Edit<?>> unwritten = new ArrayList<>();
    private final Object writing = new Object();
    private long edits;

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

    /** Takes the place of the setting's unwritten changes, so that dragging a slider leaves only one. */
    public synchronized <T> void set(Setting<T> setting, T value) {
        unwritten.removeIf(edit -> edit.setting().equals(setting));
        change(setting, old -> value);
    }

    /** The function is applied again to the stored value, on the thread that writes, so it must be pure. */
    public synchronized <T> void change(Setting<T> setting, UnaryOperator<T> change) {
        values.put(setting, change.apply(get(setting)));
        unwritten.add(new Edit<>(edits++, setting, change));
    }

    /** Stores the changes so far, in order. If that fails, they still hold, and the next call tries them again. */
    public void write() {
        synchronized (writing) {
            List<Edit<?>> batch = unwrittenNow();
            if (!batch.isEmpty()) {
                adopt(
                        batch,
                        document.update(Settings::decode, content -> batch.forEach(edit -> edit.applyTo(content))));
            }
        }
    }

    private synchronized List<Edit<?>> unwrittenNow() {
        return List.copyOf(unwritten);
    }

    /** Takes over what was stored, with the changes that were made during the write on top. */
    private synchronized void adopt(List<Edit<?>> written, JsonObject stored) {
        unwritten.removeAll(written);
        unwritten.forEach(edit -> edit.applyTo(stored));
        written.forEach(edit -> values.put(edit.setting(), edit.setting().in(stored)));
    }
}

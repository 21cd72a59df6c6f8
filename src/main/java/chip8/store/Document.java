package chip8.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import chip8.io.Json;
import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A versioned JSON file that several processes may change, and that is never overwritten unless it can be read. */
record Document(Path file, int maxMegabytes) {
    Document(Path file) {
        this(file, 1);
    }

    /** What a decoder makes of the file, or null if there is none. The decoder throws for values that it cannot take. */
    <T> @Nullable T read(Function<JsonObject, T> decoder) {
        JsonObject content = content();
        return content == null ? null : decode(content, decoder);
    }

    /** Edits what is on disk now, so that another window's changes, and entries that we do not know, stay. */
    JsonObject update(Function<JsonObject, ?> decoder, Consumer<JsonObject> edit) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        SafeFiles.createFolder(folder);
        // File locks keep other processes out, but not other threads.
        synchronized (Document.class) {
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                JsonObject content = content();
                if (content == null) {
                    content = new JsonObject();
                    content.addProperty("version", 1); // So that it comes first.
                } else {
                    decode(content, decoder);
                }
                edit.accept(content);
                content.addProperty("version", FormatVersion.of(content));
                SafeFiles.write(file, StoredJson.text(content).getBytes(UTF_8));
                return content;
            } catch (IOException problem) {
                throw new UnusableException("write", file, problem);
            }
        }
    }

    private @Nullable JsonObject content() {
        if (!Files.exists(file)) {
            return null;
        }
        byte[] bytes = SafeFiles.head(file, maxMegabytes << 20);
        if (bytes.length > maxMegabytes << 20) {
            throw new DamagedException(file, "is larger than the limit of " + maxMegabytes + " MB");
        }
        try {
            JsonObject content = Json.object(Json.parse(bytes));
            Integer version = Json.number(Json.text(content.get("version")), 1, Integer.MAX_VALUE);
            if (version == null) {
                throw new DamagedException(file, "is damaged: it has no \"version\"");
            } else if (version > FormatVersion.LATEST) {
                throw new DamagedException(file, "was written by a newer chip8 (format " + version + ")");
            }
            return content;
        } catch (JsonParseException problem) {
            throw new DamagedException(file, "is damaged" + Json.placeOf(problem));
        }
    }

    private <T> T decode(JsonObject content, Function<JsonObject, T> decoder) {
        try {
            return decoder.apply(content);
        } catch (IllegalArgumentException problem) {
            throw new DamagedException(file, "is damaged: " + problem.getMessage());
        }
    }
}

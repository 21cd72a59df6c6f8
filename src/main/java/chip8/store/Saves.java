package chip8.store;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Cells;
import chip8.io.UnusableException;
import chip8.rom.Choices;
import chip8.rom.Program;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is stored for one ROM: the user's choices, the flag registers and the save states. */
public final class Saves {
    /** The slot that holds where the game was left. */
    public static final int RESUME = 0;

    public static final int SLOTS = 6;

    private record StoredFlags(Cells flags) {}

    private final Path folder;
    private final Program program;
    private final StateFormat states;

    Saves(Path folder, Program program) {
        this.folder = folder;
        this.program = program;
        states = new StateFormat(program);
    }

    public Choices choices() {
        return requireNonNullElse(document("choices.json").read(StoredChoices::read), Choices.NONE);
    }

    /** Applies a change to the stored choices, and returns them. */
    public Choices change(UnaryOperator<Choices> change) {
        return StoredChoices.read(document("choices.json")
                .update(
                        StoredChoices::read,
                        content -> StoredChoices.write(content, change.apply(StoredChoices.read(content)))));
    }

    public Cells flags() {
        return requireNonNullElse(document("flags.json").read(Saves::readFlags), Cells.zeros(16));
    }

    /** Applies a change to the flag registers as they are stored now. */
    public void changeFlags(UnaryOperator<Cells> change) {
        document("flags.json").update(Saves::readFlags, content -> {
            Cells stored = content.has("flags") ? readFlags(content) : Cells.zeros(16);
            StoredJson.put(content, new StoredFlags(change.apply(stored)));
        });
    }

    private static Cells readFlags(JsonObject content) {
        Cells flags = StoredJson.bind(content, StoredFlags.class).flags();
        if (flags.size() != 16 || IntStream.of(flags.toArray()).anyMatch(value -> value >>> 8 != 0)) {
            throw new IllegalArgumentException("\"flags\" is not 16 bytes");
        }
        return flags;
    }

    /** Null if the slot is empty. */
    public @Nullable SavedState state(int slot) {
        return stateIn(slot(slot).file());
    }

    /** The state in any file, if it is of this ROM. */
    public @Nullable SavedState stateIn(Path file) {
        SavedState saved = new Document(file, StateFormat.MAX_MEGABYTES).read(states::read);
        if (saved != null && !program.holdsRom(saved.sha1())) {
            throw new UnusableException(file.getFileName() + " is a state of " + saved.title() + ", not of "
                    + program.name() + "; open that game first");
        }
        return saved;
    }

    /** A slot keeps the state that this one replaces; the resume point does not. */
    public void save(int slot, SavedState saved) {
        slot(slot).update(states::read, content -> {
            if (slot != RESUME) {
                StateFormat.keepAsReplaced(content);
            }
            states.write(content, saved);
        });
    }

    /** What the slot held before it was last overwritten, or null. */
    public @Nullable SavedState replaced(int slot) {
        Optional<SavedState> found = slot(slot).read(states::readReplaced);
        return found == null ? null : found.orElse(null);
    }

    /** Exchanges a slot's state with the one that it replaced, and says whether there was one. */
    public boolean restoreReplaced(int slot) {
        if (replaced(slot) == null) {
            return false;
        }
        slot(slot).update(states::read, StateFormat::swapWithReplaced);
        return true;
    }

    private Document slot(int slot) {
        String name = slot == RESUME ? "resume.state" : "slot-" + slot + ".state";
        return new Document(folder.resolve(name), StateFormat.MAX_MEGABYTES);
    }

    private Document document(String name) {
        return new Document(folder.resolve(name));
    }
}

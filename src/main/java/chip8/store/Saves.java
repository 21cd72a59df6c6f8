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

/** What is stored for one ROM or source: the user's choices, the flag registers and the save states. */
public final class Saves {
    /** The slot that holds where the game was left. */
    public static final int RESUME = 0;

    public static final int SLOTS = 6;

    private record StoredFlags(Cells flags) {}

    private final Path folder;
    private final Program program;
    private final StateFormat states;
    private final @Nullable SourceFolder source;

    Saves(Path folder, Program program) {
        this.folder = folder;
        this.program = program;
        source = null;
        states = new StateFormat(sha1 -> program.withHash(sha1).map(Program::rom));
    }

    Saves(SourceFolder source, Program program) {
        folder = source.path();
        this.program = program;
        this.source = source;
        states =
                new StateFormat(sha1 -> program.withHash(sha1).map(Program::rom).or(() -> source.build(sha1)));
    }

    /** Call it when the program opens or is built again. For a source, it gathers what was stored under another name. */
    public void follow() {
        if (source != null) {
            source.follow();
        }
    }

    /** Whether a state is of another build of this source. Its memory holds the code of that time. */
    public boolean isOfOtherBuild(SavedState saved) {
        return !program.holdsRom(saved.sha1());
    }

    public Choices choices() {
        return requireNonNullElse(toRead("choices.json", 1).read(StoredChoices::read), Choices.NONE);
    }

    /** Applies a change to the stored choices, and returns them. */
    public Choices change(UnaryOperator<Choices> change) {
        return StoredChoices.read(toChange("choices.json", 1)
                .update(
                        StoredChoices::read,
                        content -> StoredChoices.write(content, change.apply(StoredChoices.read(content)))));
    }

    public Cells flags() {
        return requireNonNullElse(toRead("flags.json", 1).read(Saves::readFlags), Cells.zeros(16));
    }

    /** Applies a change to the flag registers as they are stored now. */
    public void changeFlags(UnaryOperator<Cells> change) {
        toChange("flags.json", 1).update(Saves::readFlags, content -> {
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
        Document stored = toRead(nameOf(slot), StateFormat.MAX_MEGABYTES);
        return source == null ? stateIn(stored.file()) : stored.read(states::read);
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
        if (source != null && saved.state().memory().size() > StoredMemory.MAX_WHOLE) {
            source.keepBuild();
        }
        slot(slot).update(states::read, content -> {
            if (slot != RESUME) {
                StateFormat.keepAsReplaced(content);
            }
            states.write(content, saved);
        });
    }

    /** What the slot held before it was last overwritten, or null. */
    public @Nullable SavedState replaced(int slot) {
        Optional<SavedState> found =
                toRead(nameOf(slot), StateFormat.MAX_MEGABYTES).read(states::readReplaced);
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

    private static String nameOf(int slot) {
        return slot == RESUME ? "resume.state" : "slot-" + slot + ".state";
    }

    private Document slot(int slot) {
        return toChange(nameOf(slot), StateFormat.MAX_MEGABYTES);
    }

    private Document toRead(String name, int maxMegabytes) {
        return new Document(source == null ? folder.resolve(name) : source.fileToRead(name), maxMegabytes);
    }

    private Document toChange(String name, int maxMegabytes) {
        if (source != null) {
            source.create();
        }
        return new Document(folder.resolve(name), maxMegabytes);
    }
}

package chip8.desktop.library;

import static java.util.Objects.requireNonNull;

import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.system.OperatingSystem;
import chip8.desktop.ui.FileManager;
import chip8.desktop.ui.Navigation;
import chip8.session.Session;
import chip8.session.library.GameDetails;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can be done with a game of the library. */
final class GameCommands {
    static final String AFRESH = "Start afresh";
    static final boolean MAC = OperatingSystem.CURRENT == OperatingSystem.MAC;

    private final Session session;
    private final Library library;
    private final Navigation navigation;
    private final Actions actions;

    GameCommands(Session session, Library library, Navigation navigation, Actions actions) {
        this.session = session;
        this.library = library;
        this.navigation = navigation;
        this.actions = actions;
    }

    static String playLabel(Optional<GameDetails> details) {
        return details.filter(GameDetails::canContinue).isPresent() ? "Continue" : "Play";
    }

    void play(LibraryEntry entry) {
        navigation.open(entry.location());
    }

    void startAfresh(LibraryEntry entry) {
        playAnd(entry, Action.RESET);
    }

    void load(LibraryEntry entry, int slot) {
        session.saver().selectSlot(slot);
        playAnd(entry, Action.LOAD);
    }

    /** The action is disabled if the game could not be opened. */
    private void playAnd(LibraryEntry entry, Action action) {
        play(entry);
        actions.perform(action);
    }

    List<PopupMenu.Item> menu(LibraryEntry entry, Optional<GameDetails> details) {
        List<PopupMenu.Item> items = new ArrayList<>();
        items.add(new PopupMenu.Item(playLabel(details), "Enter", false, () -> play(entry)));
        if (details.filter(GameDetails::canContinue).isPresent()) {
            items.add(new PopupMenu.Item(AFRESH, () -> startAfresh(entry)));
        }
        details.ifPresent(known -> known.saves()
                .keySet()
                .forEach(slot -> items.add(new PopupMenu.Item("Load slot " + slot, () -> load(entry, slot)))));
        items.add(new PopupMenu.Item(
                favouriteLabel(library.isFavourite(entry)),
                MAC ? "Cmd+D" : "Ctrl+D",
                false,
                () -> library.toggleFavourite(entry)));
        items.add(new PopupMenu.Item(Action.GAME_SETTINGS.label(), () -> playAnd(entry, Action.GAME_SETTINGS)));
        Path file = entry.location().file();
        if (file != null) {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            items.add(new PopupMenu.Item(
                    "Show the file's folder",
                    () -> session.notices().attempt(() -> FileManager.show(folder, session.notices()))));
        }
        if (library.isRecent(entry)) {
            items.add(new PopupMenu.Item("Remove from Recent", () -> library.removeFromRecent(entry)));
        }
        return items;
    }

    static String favouriteLabel(boolean isFavourite) {
        return isFavourite ? "Remove from favourites" : "Add to favourites";
    }
}

package chip8.desktop.library;

import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.ui.Navigation;
import chip8.desktop.widgets.DatabaseOffer;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Tile;
import chip8.desktop.widgets.Widgets;
import chip8.media.Palette;
import chip8.session.app.Colors;
import chip8.session.app.DatabaseDownload;
import chip8.session.app.Storage;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.Shelf;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImString;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The library: a search box, and shelves of thumbnails. */
public final class LibraryView {

    private static final int MAX_DESCRIPTION = 400;

    private final Storage storage;
    private final Library library;
    private final Colors colors;
    private final DatabaseDownload download;
    private final Navigation navigation;
    private final Actions actions;
    private final ImString query = new ImString(200);
    private final Map<List<Object>, Tile> tiles = new HashMap<>();
    private List<Object> filteredFor = List.of();
    private List<Shelf> filtered = List.of();
    private boolean showing;
    private @Nullable Path archive;

    public LibraryView(
            Storage storage,
            Library library,
            Colors colors,
            DatabaseDownload download,
            Navigation navigation,
            Actions actions) {
        this.storage = storage;
        this.library = library;
        this.colors = colors;
        this.download = download;
        this.navigation = navigation;
        this.actions = actions;
    }

    /** All that it shows which can change without an input event. */
    public int appearance() {
        return library.progress();
    }

    public void leave() {
        if (showing) {
            showing = false;
            tiles.values().forEach(Tile::close);
            tiles.clear();
            query.clear();
            library.invalidate();
        }
    }

    public void draw() {
        float top = ImGui.getFrameHeight();
        ImGui.setNextWindowPos(0, top);
        ImGui.setNextWindowSize(Widgets.width(), Widgets.height() - top);
        ImGui.pushStyleColor(ImGuiCol.WindowBg, Widgets.color(Theme.BACKGROUND));
        ImGui.pushStyleColor(ImGuiCol.ScrollbarBg, Widgets.color(Theme.BACKGROUND));
        ImGui.begin(
                "library",
                (Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing) | ImGuiWindowFlags.NoBringToFrontOnFocus);
        boolean newArchive = !Objects.equals(archive, library.openedArchive());
        if (newArchive) {
            // Its shelf is the first, and neither an old search nor scrolling may hide it.
            archive = library.openedArchive();
            query.clear();
            showing = false;
        }
        boolean entered = toolbar();
        List<Shelf> shelves = matching();
        ImGui.beginChild(
                "shelves", 0, 0, false, ImGuiWindowFlags.AlwaysUseWindowPadding | ImGuiWindowFlags.NavFlattened);
        if (newArchive) {
            ImGui.setScrollY(0);
        }
        for (int index = 0; index < shelves.size(); index++) {
            ImGui.pushID(index);
            shelf(shelves.get(index));
            ImGui.popID();
        }
        footer(shelves.isEmpty());
        ImGui.endChild();
        ImGui.end();
        ImGui.popStyleColor(2);
        if (entered && !shelves.isEmpty()) {
            navigation.open(shelves.get(0).entries().get(0).location());
        }
    }

    /** Says whether Enter was pressed in the search box. */
    private boolean toolbar() {
        float margin = ImGui.getStyle().getWindowPaddingX();
        ImGui.setCursorPosX(2 * margin);
        ImGui.setNextItemWidth(Math.max(
                Widgets.em(4),
                ImGui.getContentRegionAvailX()
                        - Widgets.buttonWidth(Action.OPEN.label())
                        - Widgets.buttonWidth(Action.ADD_FOLDER.label())
                        - 2 * ImGui.getStyle().getItemSpacingX()
                        - margin));
        if (!showing) {
            showing = true;
            ImGui.setKeyboardFocusHere();
        }
        // The box does not report Enter by itself, because it would then keep its text back until that moment.
        // While it has the focus it keeps its own copy of the text, so each archive gets a box of its own.
        ImGui.inputTextWithHint("##search" + Objects.hashCode(archive), "Search games", query);
        boolean entered = ImGui.isItemDeactivated() && ImGui.isKeyPressed(ImGuiKey.Enter, false);
        ImGui.sameLine();
        if (Widgets.primaryButton(Action.OPEN.label())) {
            actions.perform(Action.OPEN);
        }
        ImGui.sameLine();
        if (ImGui.button(Action.ADD_FOLDER.label())) {
            actions.perform(Action.ADD_FOLDER);
        }
        return entered;
    }

    private List<Shelf> matching() {
        List<Shelf> all = library.shelves();
        List<Object> inputs = List.of(all, query.get());
        if (!inputs.equals(filteredFor)) {
            filteredFor = inputs;
            filtered = all.stream()
                    .map(shelf -> shelf.matching(query.get()))
                    .filter(shelf -> !shelf.entries().isEmpty())
                    .toList();
        }
        return filtered;
    }

    private void shelf(Shelf shelf) {
        Widgets.heading(shelf.title());
        float gap = Widgets.em(1);
        int columns = Math.max(1, (int) ((ImGui.getContentRegionAvailX() + gap) / Widgets.em(13)));
        float width = Math.max(1, (ImGui.getContentRegionAvailX() + gap) / columns - gap);
        ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, gap, gap * 0.8f);
        for (int index = 0; index < shelf.entries().size(); index++) {
            if (index % columns != 0) {
                ImGui.sameLine();
            }
            float x = ImGui.getCursorScreenPosX();
            float y = ImGui.getCursorScreenPosY();
            if (ImGui.selectable("##" + index, false, 0, width, width / 2 + Widgets.em(2.7))) {
                navigation.open(shelf.entries().get(index).location());
            }
            if (ImGui.isItemVisible()) {
                card(shelf.entries().get(index), x, y, width);
            }
        }
        ImGui.popStyleVar();
    }

    private void card(LibraryEntry entry, float x, float y, float width) {
        CompletableFuture<Library.Preview> pending = library.preview(entry.location());
        Tile tile = null;
        String caption = pending.isCompletedExceptionally() ? "Cannot be played" : "";
        if (pending.isDone() && caption.isEmpty()) {
            Library.Preview preview = pending.join();
            Palette palette = colors.of(preview.setup());
            int rotation = preview.setup().rotation();
            tile = tiles.computeIfAbsent(
                    List.of(preview.screen(), palette, rotation),
                    unused -> new Tile(preview.screen(), palette, rotation));
            caption = preview.setup().platform().title() + (entry.authors().isEmpty() ? "" : "  ·  " + entry.authors());
            String description = preview.description().split("\n\n", 2)[0];
            Widgets.tooltip((entry.location().address() + "\n\n"
                            + description.substring(0, Math.min(description.length(), MAX_DESCRIPTION)))
                    .strip());
        }
        Tile.draw(tile, x, y, width);
        ImGui.getWindowDrawList().addRect(x, y, x + width, y + width / 2, Widgets.color(Theme.RAISED));
        Widgets.paint(x, y + width / 2 + Widgets.em(0.4), width, Theme.TEXT, entry.title());
        Widgets.paint(x, y + width / 2 + Widgets.em(1.6), width, Theme.MUTED, caption);
    }

    private void footer(boolean nothingShown) {
        if (query.isNotEmpty()) {
            Widgets.wrapped(Theme.MUTED, nothingShown ? "No game matches." : "Enter plays the first match.");
            return;
        }
        Widgets.wrapped(Theme.MUTED, "Drop a ROM, an Octo source, a ZIP file or a folder on this window.");
        if (storage.database().size() == 0) {
            Widgets.wrapped(Theme.MUTED, DatabaseOffer.PITCH);
            DatabaseOffer.button(download);
        }
    }
}

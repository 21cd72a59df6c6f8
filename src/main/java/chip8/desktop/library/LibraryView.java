package chip8.desktop.library;

import chip8.core.Platform;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.system.OperatingSystem;
import chip8.desktop.ui.Navigation;
import chip8.desktop.widgets.DatabaseOffer;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Colors;
import chip8.session.app.DatabaseDownload;
import chip8.session.app.Storage;
import chip8.session.library.Library;
import chip8.session.library.Shelf;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiComboFlags;
import imgui.flag.ImGuiFocusedFlags;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiPopupFlags;
import imgui.flag.ImGuiWindowFlags;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The library: a search box and a platform filter above shelves of thumbnails. */
public final class LibraryView {
    private static final String ALL_PLATFORMS = "All platforms";

    private final Storage storage;
    private final Library library;
    private final DatabaseDownload download;
    private final Actions actions;
    private final Cards cards;
    private final ShelvesView shelves;
    private final SearchBox search = new SearchBox();
    private final TabOrder tabs = new TabOrder();
    private Library.Filter filter = Library.Filter.NONE;
    private @Nullable Platform platform;
    private @Nullable Path archive;
    private boolean showing;

    public LibraryView(
            Storage storage,
            Library library,
            Colors colors,
            DatabaseDownload download,
            Navigation navigation,
            Actions actions) {
        this.storage = storage;
        this.library = library;
        this.download = download;
        this.actions = actions;
        cards = new Cards(library, colors);
        shelves = new ShelvesView(library, cards, navigation);
    }

    /** All that it shows which can change without an input event. The first call comes while the fonts still load, so the scan begins here. */
    public int appearance() {
        library.prepare();
        return library.progress();
    }

    public void leave() {
        if (showing) {
            showing = false;
            tabs.returnToFirst();
            cards.endFrame();
            search.clear();
            library.invalidate();
        }
    }

    public void draw() {
        if (!Objects.equals(archive, library.openedArchive())) {
            // Its shelf is the first, and neither an old search nor scrolling may hide it.
            archive = library.openedArchive();
            search.clear();
            platform = null;
            shelves.selectFirst();
        }
        showing = true;
        float top = ImGui.getFrameHeight();
        ImGui.setNextWindowPos(0, top);
        ImGui.setNextWindowSize(Widgets.width(), Widgets.height() - top);
        ImGui.pushStyleColor(ImGuiCol.WindowBg, Widgets.color(Theme.BACKGROUND));
        ImGui.pushStyleColor(ImGuiCol.ScrollbarBg, Widgets.color(Theme.BACKGROUND));
        ImGui.begin(
                "library",
                (Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing) | ImGuiWindowFlags.NoBringToFrontOnFocus);
        boolean hadKeyboard = search.hasKeyboard();
        toolbar();
        if (storage.database().size() == 0) {
            tabs.stop();
            DatabaseOffer.banner(download);
        }
        if (hadKeyboard) {
            selectionKeys();
        }
        List<Shelf> matching = matching();
        ImGui.setCursorPosX(0);
        ImGui.beginChild(
                "shelves", Widgets.width(), -ImGui.getTextLineHeightWithSpacing(), false, ImGuiWindowFlags.NoNav);
        shelves.draw(matching);
        if (matching.isEmpty() && !filter.equals(Library.Filter.NONE) && !library.isLooking()) {
            ImGui.setCursorPos(Widgets.em(1), Widgets.em(1));
            Widgets.wrapped(Theme.MUTED, "No game matches. Escape shows them all.");
        }
        ImGui.endChild();
        Widgets.text(Theme.MUTED, hint());
        ImGui.end();
        ImGui.popStyleColor(2);
        if (search.wasEntered()) {
            shelves.playSelected();
        }
    }

    private void toolbar() {
        boolean inFront = ImGui.isWindowFocused(ImGuiFocusedFlags.RootAndChildWindows)
                && !ImGui.isPopupOpen("", ImGuiPopupFlags.AnyPopup);
        if (inFront && ImGui.isKeyPressed(ImGuiKey.Escape, false) && search.hasKeyboard()) {
            platform = null;
        }
        tabs.beginFrame(inFront);
        if (ImGui.isAnyMouseDown() || ImGui.isKeyPressed(ImGuiKey.Escape) || ImGui.isKeyPressed(ImGuiKey.Enter)) {
            tabs.returnToFirst();
        }
        float filterWidth = Widgets.em(10);
        float others = filterWidth
                + Widgets.buttonWidth(Action.OPEN.label())
                + Widgets.buttonWidth(Action.ADD_FOLDER.label())
                + 3 * ImGui.getStyle().getItemSpacingX();
        boolean idle = inFront && tabs.isAtFirst() && !ImGui.isAnyItemActive() && !isActivating();
        tabs.stop();
        search.draw(Math.max(Widgets.em(4), ImGui.getContentRegionAvailX() - others), idle);
        ImGui.sameLine();
        tabs.stop();
        ImGui.setNextItemWidth(filterWidth);
        platformFilter();
        ImGui.sameLine();
        tabs.stop();
        if (Widgets.primaryButton(Action.OPEN.label())) {
            actions.perform(Action.OPEN);
        }
        ImGui.sameLine();
        tabs.stop();
        if (ImGui.button(Action.ADD_FOLDER.label())) {
            actions.perform(Action.ADD_FOLDER);
        }
    }

    private void platformFilter() {
        if (ImGui.beginCombo(
                "##platform", platform == null ? ALL_PLATFORMS : platform.title(), ImGuiComboFlags.HeightLarge)) {
            platformChoice(ALL_PLATFORMS, null);
            for (Platform choice : Platform.values()) {
                platformChoice(choice.title(), choice);
            }
            ImGui.endCombo();
        }
    }

    private void platformChoice(String title, @Nullable Platform choice) {
        // ImGui itself chooses only by Space.
        if (ImGui.selectable(title, choice == platform)
                || (ImGui.isItemFocused() && ImGui.isKeyPressed(ImGuiKey.Enter, false))) {
            platform = choice;
            tabs.returnToFirst();
            ImGui.closeCurrentPopup();
        }
    }

    /** Taking the focus now would take the press from the control that it is meant for. */
    private static boolean isActivating() {
        return ImGui.isAnyMouseDown() || ImGui.isKeyDown(ImGuiKey.Enter);
    }

    private void selectionKeys() {
        int right = search.needsSidewaysKeys() ? 0 : axis(ImGuiKey.LeftArrow, ImGuiKey.RightArrow);
        int down = axis(ImGuiKey.UpArrow, ImGuiKey.DownArrow)
                + shelves.rowsPerPage() * axis(ImGuiKey.PageUp, ImGuiKey.PageDown);
        shelves.move(right, down);
        boolean command = isMac()
                ? ImGui.getIO().getKeySuper()
                : ImGui.getIO().getKeyCtrl() && !ImGui.getIO().getKeyAlt();
        if (command && ImGui.isKeyPressed(ImGuiKey.D, false)) {
            shelves.toggleSelectedFavourite();
        }
    }

    private static int axis(int back, int forward) {
        return (ImGui.isKeyPressed(forward) ? 1 : 0) - (ImGui.isKeyPressed(back) ? 1 : 0);
    }

    private List<Shelf> matching() {
        Library.Filter wanted = new Library.Filter(search.text(), platform);
        if (!wanted.equals(filter)) {
            filter = wanted;
            shelves.selectFirst();
        }
        return library.shelves(filter);
    }

    private String hint() {
        if (library.isLooking()) {
            return "Looking for more games…";
        }
        return "Arrows choose  ·  Enter plays  ·  " + (isMac() ? "Cmd" : "Ctrl")
                + "+D marks a favourite  ·  Drop ROMs or folders here";
    }

    private static boolean isMac() {
        return OperatingSystem.CURRENT == OperatingSystem.MAC;
    }
}

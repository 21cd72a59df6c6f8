package chip8.desktop.library;

import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;

import chip8.desktop.input.Actions;
import chip8.desktop.system.HeapTrimmer;
import chip8.desktop.ui.Navigation;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Colors;
import chip8.session.app.Downloads;
import chip8.session.app.Storage;
import chip8.session.game.Location;
import chip8.session.library.Library;
import chip8.session.library.ScrollSpeed;
import chip8.session.library.Shelf;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiWindowFlags;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The library: a search box and a platform filter above shelves of thumbnails. */
public final class LibraryView {
    private static final int WINDOW_FLAGS = (Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing)
            | ImGuiWindowFlags.NoBringToFrontOnFocus
            | ImGuiWindowFlags.NoBackground;

    private final Library library;
    private final Cards cards;
    private final ShelvesView shelves;
    private final ScrollSpeed speed = new ScrollSpeed();
    private final SearchBox search = new SearchBox();
    private final Toolbar toolbar;
    private Library.Filter filter = Library.Filter.NONE;
    private @Nullable Path archive;
    private boolean started;
    private boolean showing;

    public LibraryView(
            Storage storage,
            Library library,
            Colors colors,
            Downloads download,
            Navigation navigation,
            Actions actions) {
        this.library = library;
        toolbar = new Toolbar(storage, download, actions, search);
        cards = new Cards(library, colors, speed);
        shelves = new ShelvesView(library, cards, speed, navigation);
    }

    /** All that it shows which can change without an input event. The first call comes while the fonts still load, so the background work begins here. */
    public List<Integer> appearance() {
        if (!started) {
            // These are in view at first, and making them loads the code that all others need.
            started = true;
            Location.BUNDLED.forEach(library.previews()::begin);
        }
        library.prepare();
        if (library.isLooking()) {
            HeapTrimmer.putOff();
        }
        return List.of(library.progress(), speed.appearance());
    }

    public void leave() {
        if (showing) {
            showing = false;
            toolbar.leave();
            cards.endFrame();
            library.invalidate();
        }
    }

    public void draw() {
        if (!Objects.equals(archive, library.openedArchive())) {
            // Its shelf is the first, and neither an old search nor scrolling may hide it.
            archive = library.openedArchive();
            toolbar.clearFilter();
            shelves.selectFirst();
        }
        showing = true;
        HeapTrimmer.putOff();
        float top = ImGui.getFrameHeight();
        ImGui.setNextWindowPos(0, top);
        ImGui.setNextWindowSize(Widgets.width(), Widgets.height() - top);
        clearBackground();
        ImGui.pushStyleColor(ImGuiCol.ScrollbarBg, Widgets.color(Theme.BACKGROUND, 0));
        ImGui.begin("library", WINDOW_FLAGS);
        boolean hadKeyboard = search.hasKeyboard();
        toolbar.draw();
        if (hadKeyboard) {
            SelectionKeys.obey(search, shelves);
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
        ImGui.popStyleColor();
        if (search.wasEntered()) {
            shelves.playSelected();
        }
    }

    /** ImGui would blend in each pixel of it, which without a graphics card costs more than all the rest. */
    private static void clearBackground() {
        int rgb = Theme.BACKGROUND;
        glClearColor((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    private List<Shelf> matching() {
        Library.Filter wanted = toolbar.filter();
        if (!wanted.equals(filter)) {
            filter = wanted;
            shelves.selectFirst();
        }
        return library.shelves(filter);
    }

    private String hint() {
        return library.isLooking() ? "Looking for more games…" : SelectionKeys.HINT + "  ·  Drop ROMs or folders here";
    }
}

package chip8.desktop.library;

import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;

import chip8.desktop.input.Actions;
import chip8.desktop.system.HeapTrimmer;
import chip8.desktop.ui.Navigation;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.Session;
import chip8.session.app.Colors;
import chip8.session.app.Downloads;
import chip8.session.game.Location;
import chip8.session.library.Browser;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.ScrollSpeed;
import chip8.session.library.Section;
import chip8.session.library.Shelf;
import chip8.session.library.Spotlight;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiFocusedFlags;
import imgui.flag.ImGuiPopupFlags;
import imgui.flag.ImGuiWindowFlags;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The library: under a toolbar, its sections, the shelves of thumbnails and the chosen game's details, side by side. */
public final class LibraryView {
    private static final int WINDOW_FLAGS = (Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing)
            | ImGuiWindowFlags.NoBringToFrontOnFocus
            | ImGuiWindowFlags.NoBackground
            | ImGuiWindowFlags.NoScrollbar
            | ImGuiWindowFlags.NoScrollWithMouse
            | ImGuiWindowFlags.NoNav;

    /** In heights of the text. */
    private static final double LEAST_HEIGHT_FOR_SHORTCUTS = 24;

    private final Library library;
    private final Downloads downloads;
    private final ScrollSpeed speed = new ScrollSpeed();
    private final SearchBox search = new SearchBox();
    private final FocusRing focus = new FocusRing();
    private final PopupMenu menu = new PopupMenu();
    private final Browser browser;
    private final Spotlight spotlight;
    private final GameCommands commands;
    private final Cards cards;
    private final ShelvesView shelves;
    private final Welcome welcome;
    private final Toolbar toolbar;
    private final Sidebar sidebar;
    private final DetailsPane details;
    private List<Object> lookingAt = List.of();
    private @Nullable Path archive;
    private int gameInstalls;
    private boolean started;
    private boolean showing;

    public LibraryView(
            Session session,
            Library library,
            Colors colors,
            Downloads downloads,
            Navigation navigation,
            Actions actions) {
        this.library = library;
        this.downloads = downloads;
        browser = new Browser(library, session.storage(), session.playTimes()::of);
        spotlight = new Spotlight(session.storage(), colors);
        commands = new GameCommands(session, library, navigation, actions);
        cards = new Cards(library, colors, speed);
        shelves = new ShelvesView(library, cards, speed, commands);
        welcome = new Welcome(session.storage(), session.notices(), downloads, focus);
        toolbar = new Toolbar(browser, actions, search, focus, menu, welcome);
        sidebar = new Sidebar(browser, focus, search);
        details = new DetailsPane(library, spotlight, session.playTimes()::of, cards, commands, focus, menu);
    }

    /** All that it shows which can change without an input event. The first call comes while the fonts still load, so the background work begins here. */
    public List<Object> appearance() {
        if (!started) {
            // These are in view at first, and making them loads the code that all others need.
            started = true;
            Location.BUNDLED.forEach(library.previews()::begin);
        }
        library.prepare();
        if (library.isLooking()) {
            HeapTrimmer.putOff();
        }
        return List.of(library.progress(), speed.appearance(), spotlight.progress());
    }

    public void leave() {
        if (showing) {
            showing = false;
            focus.returnToGames();
            search.clear();
            spotlight.choose(null);
            cards.endFrame();
            library.invalidate();
        }
    }

    public void draw() {
        showNewGames();
        showing = true;
        HeapTrimmer.putOff();
        float top = ImGui.getFrameHeight();
        ImGui.setNextWindowPos(0, top);
        ImGui.setNextWindowSize(Widgets.width(), Widgets.height() - top);
        clearBackground();
        ImGui.pushStyleColor(ImGuiCol.ScrollbarBg, Widgets.color(Theme.BACKGROUND, 0));
        ImGui.begin("library", WINDOW_FLAGS);
        focus.beginFrame(ImGui.isWindowFocused(ImGuiFocusedFlags.RootAndChildWindows)
                && !ImGui.isPopupOpen("", ImGuiPopupFlags.AnyPopup));
        if (focus.isOnGames()) {
            SelectionKeys.obey(search, shelves, library);
        }
        parts(Columns.ofWindow());
        LibraryEntry chosen = shelves.selected();
        if (chosen != null) {
            useChosen(chosen);
        }
        cards.endFrame();
        menu.draw();
        ImGui.end();
        ImGui.popStyleColor();
    }

    /** Neither an old search nor scrolling may hide the games of a ZIP that was just opened or installed. */
    private void showNewGames() {
        if (gameInstalls != downloads.gameInstalls()) {
            gameInstalls = downloads.gameInstalls();
            welcome.hide();
            library.invalidate();
            toolbar.clearFilter();
            browser.chooseArchive();
        }
        if (!Objects.equals(archive, library.openedArchive())) {
            archive = library.openedArchive();
            toolbar.clearFilter();
            browser.chooseAll();
            shelves.selectFirst();
        }
    }

    /** The parts are drawn in the order in which Tab visits them. */
    private void parts(Columns columns) {
        float welcomeHeight = 0;
        if (welcome.isShown(!search.text().isEmpty())) {
            ImGui.setCursorPos(columns.left() + Widgets.em(0.75), columns.top());
            welcomeHeight = welcome.draw(columns.right() - columns.left() - Widgets.em(1.5)) + Widgets.em(0.25);
        }
        if (columns.hasSidebar()) {
            columns.sidebar(sidebar::draw);
        }
        ImGui.setCursorPos(ImGui.getCursorStartPosX(), ImGui.getCursorStartPosY());
        toolbar.draw(columns.hasSidebar());
        columns.shelves(welcomeHeight, this::games);
        LibraryEntry chosen = shelves.selected();
        spotlight.choose(chosen == null ? null : chosen.location());
        if (chosen != null) {
            columns.details(() -> details.draw(chosen));
        }
        ImGui.setCursorPosY(columns.bottom() + ImGui.getStyle().getWindowPaddingY());
        Widgets.text(Theme.MUTED, library.isLooking() ? "Looking for more games…" : SelectionKeys.hint());
    }

    private void games() {
        Library.Filter filter = toolbar.filter();
        boolean roomy = ImGui.getWindowHeight() >= Widgets.em(LEAST_HEIGHT_FOR_SHORTCUTS);
        List<Shelf> matching = browser.shelves(filter, roomy ? ShelvesView.columns() : 0);
        Section section = browser.section();
        List<Object> now = Arrays.asList(filter, section.kind(), section.place(), browser.order());
        if (!now.equals(lookingAt)) {
            lookingAt = now;
            shelves.selectFirst();
        }
        shelves.draw(matching);
        if (matching.isEmpty() && !library.isLooking()) {
            ImGui.setCursorPos(Widgets.em(1), Widgets.em(0.5));
            Widgets.wrapped(Theme.MUTED, whyEmpty(filter, section));
        }
    }

    private static String whyEmpty(Library.Filter filter, Section section) {
        if (!filter.equals(Library.Filter.NONE)) {
            return "No game matches. Escape shows them all.";
        }
        return section.kind() == Shelf.Kind.FAVOURITES
                ? "No favourites yet. Click the star on a game to add it."
                : "The files that you play appear here.";
    }

    private void useChosen(LibraryEntry chosen) {
        // The menu depends on the game's saves, which are read in the background.
        if (spotlight.details().isPresent() || spotlight.problem().isPresent()) {
            shelves.takeMenuPlace()
                    .ifPresent(place -> menu.openAt(place.x, place.y, commands.menu(chosen, spotlight.details())));
        }
        if (search.wasEntered()) {
            shelves.holdSelection();
            commands.play(chosen);
        }
    }

    /** ImGui would blend in each pixel of it, which without a graphics card costs more than all the rest. */
    private static void clearBackground() {
        int rgb = Theme.BACKGROUND;
        glClearColor((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }
}

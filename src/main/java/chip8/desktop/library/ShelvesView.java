package chip8.desktop.library;

import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.library.Grid;
import chip8.session.library.Library;
import chip8.session.library.LibraryEntry;
import chip8.session.library.ScrollSpeed;
import chip8.session.library.Shelf;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** The rows of tiles that are in view, of which one tile is selected. */
final class ShelvesView {
    private final Library library;
    private final Cards cards;
    private final ScrollSpeed speed;
    private final GameCommands commands;
    private List<Shelf> shelves = List.of();
    private Grid grid = new Grid(List.of(), new Grid.Sizes(1, 1, 1));
    private int selected;
    private boolean moved;
    private boolean reveal;
    private int rowsPerPage = 1;
    private @Nullable Vector2f menuPlace;
    private final Vector2f selectedMiddle = new Vector2f();

    ShelvesView(Library library, Cards cards, ScrollSpeed speed, GameCommands commands) {
        this.library = library;
        this.cards = cards;
        this.speed = speed;
        this.commands = commands;
    }

    /** Selects the first tile, and stays there while the shelves change. */
    void selectFirst() {
        selected = 0;
        moved = false;
        reveal = true;
    }

    void move(int right, int down) {
        if (grid.size() > 0 && (right != 0 || down != 0)) {
            selected = grid.moved(selected, right, down);
            moved = true;
            reveal = true;
        }
    }

    int rowsPerPage() {
        return rowsPerPage;
    }

    @Nullable
    LibraryEntry selected() {
        return grid.size() > 0 ? grid.entry(selected) : null;
    }

    /** Keeps the selection on its game while the shelves change. */
    void holdSelection() {
        moved = true;
    }

    /** As a right click on the selected tile does. */
    void askForMenu() {
        menuPlace = new Vector2f(selectedMiddle);
    }

    /** Where the selected game's menu was asked for, once. */
    Optional<Vector2f> takeMenuPlace() {
        Optional<Vector2f> place = Optional.ofNullable(menuPlace);
        menuPlace = null;
        return place;
    }

    /** How many tiles fit side by side in the current window, with or without its scrollbar. */
    static int columns() {
        return Math.max(1, (int) (room() / Widgets.em(9.6)));
    }

    private static float room() {
        return ImGui.getWindowWidth() - ImGui.getStyle().getScrollbarSize() - Widgets.em(0.5);
    }

    /** Fills the current window, which scrolls. */
    void draw(List<Shelf> current) {
        float gap = Widgets.em(1);
        float room = room();
        int columns = columns();
        float width = Math.max(1, (int) (room / columns - gap));
        arrange(current, new Grid.Sizes(columns, (int) Widgets.em(2.4), (int) (Cards.height(width) + gap)));
        int top = (int) ImGui.getScrollY();
        int height = (int) ImGui.getWindowHeight();
        speed.note((double) top / grid.sizes().rowHeight());
        if (speed.isMoving()) {
            library.noteScrolling();
        }
        rowsPerPage = Math.max(1, height / grid.sizes().rowHeight());
        if (reveal && grid.size() > 0) {
            reveal = false;
            scrollToSelected(top, height);
        }
        float left = ImGui.getCursorScreenPosX() + gap;
        float origin = ImGui.getCursorScreenPosY();
        for (Grid.Row row : grid.rowsBetween(top, top + height)) {
            if (row.startsShelf()) {
                heading(row.shelf(), left, origin + row.top() - Widgets.em(2), room - gap);
            }
            for (int column = 0; column < row.entries().size(); column++) {
                tile(row.firstTile() + column, left + column * (width + gap), origin + row.top(), width);
            }
        }
        ImGui.setCursorPosY(grid.height());
        ImGui.dummy(0, 0);
    }

    private void arrange(List<Shelf> current, Grid.Sizes sizes) {
        if (!current.equals(shelves) || !sizes.equals(grid.sizes())) {
            Grid earlier = grid;
            grid = new Grid(current, sizes);
            boolean follow = moved && earlier.size() > 0;
            int before = follow ? earlier.rowOf(selected).top() : 0;
            selected = follow ? grid.follow(earlier, selected) : 0;
            reveal |= follow && grid.size() > 0 && grid.rowOf(selected).top() != before;
        }
        // Also when they are equal, so that the next comparison finds the same list and ends at once.
        shelves = current;
    }

    private void scrollToSelected(int top, int height) {
        int rowTop = grid.rowOf(selected).top();
        int lowest = rowTop + grid.sizes().rowHeight() - height;
        int highest = rowTop - grid.sizes().headingHeight();
        ImGui.setScrollY(Math.min(highest, Math.max(top, lowest)));
    }

    private static void heading(Shelf shelf, float x, float y, float width) {
        ImGui.setCursorScreenPos(x, y);
        Widgets.in(Theme.Face.HEADING, () -> Widgets.text(Theme.TEXT, shelf.title()));
        float end = ImGui.getItemRectMaxX() + Widgets.em(0.6);
        int count = shelf.entries().size();
        String note = shelf.isShortcut() ? "" : count + (count == 1 ? " game" : " games");
        Widgets.paint(end, ImGui.getItemRectMaxY() - Widgets.em(1.05), x + width - end, Theme.MUTED, note);
    }

    private void tile(int tile, float x, float y, float width) {
        LibraryEntry entry = grid.entry(tile);
        float height = Cards.height(width);
        float starX = x + width - Widgets.em(0.8);
        float starY = y + Widgets.em(0.8);
        float reach = Widgets.em(0.9);
        boolean onStar = ImGui.isMouseHoveringRect(starX - reach, starY - reach, starX + reach, starY + reach);
        ImGui.setCursorScreenPos(x, y);
        ImGui.invisibleButton("##" + tile, width, height);
        if (ImGui.isItemHovered()) {
            obeyMouse(tile, onStar);
        }
        if (tile == selected) {
            selectedMiddle.set(x + width / 2, Math.max(ImGui.getWindowPosY(), y + width / 2));
        }
        boolean highlighted = tile == selected || ImGui.isItemHovered();
        if (highlighted) {
            float edge = Widgets.em(0.35);
            ImDrawList list = ImGui.getWindowDrawList();
            list.addRectFilled(
                    x - edge, y - edge, x + width + edge, y + height + edge, Widgets.color(Theme.RAISED), edge);
            if (tile == selected) {
                list.addRect(
                        x - edge, y - edge, x + width + edge, y + height + edge, Widgets.color(Theme.ACCENT), edge);
            }
        }
        cards.draw(entry, x, y, width);
        boolean favourite = library.isFavourite(entry);
        if (favourite || ImGui.isItemHovered()) {
            ImGui.getWindowDrawList()
                    .addCircleFilled(starX, starY, Widgets.em(0.7), Widgets.color(Theme.BACKGROUND, 0.85));
            Cards.star(starX, starY, favourite ? Theme.WARM : Theme.MUTED);
        }
        Widgets.tooltip(onStar ? GameCommands.favouriteLabel(favourite) : "");
    }

    private void obeyMouse(int tile, boolean onStar) {
        boolean clicked = ImGui.isMouseClicked(ImGuiMouseButton.Left);
        if (clicked || ImGui.isMouseClicked(ImGuiMouseButton.Right)) {
            selected = tile;
            moved = true;
        }
        if (clicked && onStar) {
            library.toggleFavourite(grid.entry(tile));
        } else if (ImGui.isMouseDoubleClicked(ImGuiMouseButton.Left)) {
            commands.play(grid.entry(tile));
        } else if (tile == selected && ImGui.isMouseReleased(ImGuiMouseButton.Right)) {
            menuPlace = new Vector2f(ImGui.getMousePosX(), ImGui.getMousePosY());
        }
    }
}

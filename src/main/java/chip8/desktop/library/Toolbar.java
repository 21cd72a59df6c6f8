package chip8.desktop.library;

import chip8.core.Platform;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.library.Browser;
import chip8.session.library.Library;
import chip8.session.library.Order;
import chip8.session.library.Section;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is above the shelves: the search box, and the menus that filter, sort and add games. */
final class Toolbar {
    private static final String ALL_PLATFORMS = "All platforms";

    /** A button that drops a menu down. */
    private record Dropdown(String id, String label, Supplier<List<PopupMenu.Item>> items) {}

    private final Browser browser;
    private final Actions actions;
    private final SearchBox search;
    private final FocusRing focus;
    private final PopupMenu menu;
    private final Welcome welcome;
    private @Nullable Platform platform;

    Toolbar(Browser browser, Actions actions, SearchBox search, FocusRing focus, PopupMenu menu, Welcome welcome) {
        this.browser = browser;
        this.actions = actions;
        this.search = search;
        this.focus = focus;
        this.menu = menu;
        this.welcome = welcome;
    }

    Library.Filter filter() {
        return new Library.Filter(search.text(), platform);
    }

    void clearFilter() {
        search.clear();
        platform = null;
    }

    /** Without a sidebar, it has a menu of the sections too. */
    void draw(boolean hasSidebar) {
        if (focus.pressed(ImGuiKey.Escape) && search.hasKeyboard()) {
            clearFilter();
        }
        List<Dropdown> dropdowns = new ArrayList<>();
        if (!hasSidebar) {
            dropdowns.add(new Dropdown("section", browser.section().title(), this::sections));
        }
        dropdowns.add(new Dropdown("platform", platform == null ? ALL_PLATFORMS : platform.title(), this::platforms));
        dropdowns.add(new Dropdown("order", "By " + browser.order().title().toLowerCase(Locale.ROOT), this::orders));
        dropdowns.add(new Dropdown("add", "Add games", this::sources));
        double taken = dropdowns.stream()
                .mapToDouble(dropdown -> width(dropdown) + ImGui.getStyle().getItemSpacingX())
                .sum();
        search.draw(Math.max(Widgets.em(4), ImGui.getContentRegionAvailX() - (float) taken), focus.isOnGames());
        dropdowns.forEach(this::draw);
    }

    private static float width(Dropdown dropdown) {
        return Math.min(Widgets.em(8.5), Widgets.buttonWidth(dropdown.label()) + Widgets.em(1));
    }

    private void draw(Dropdown dropdown) {
        ImGui.sameLine();
        if (focus.button(dropdown.id(), ImGui.button("##" + dropdown.id(), width(dropdown), 0))) {
            menu.openBelowItem(dropdown.items().get());
        }
        float padding = ImGui.getStyle().getFramePaddingX();
        float x = ImGui.getItemRectMinX() + padding;
        float y = ImGui.getItemRectMinY() + ImGui.getStyle().getFramePaddingY();
        float half = Widgets.em(0.25);
        float tip = ImGui.getItemRectMaxX() - padding - half;
        Widgets.paint(x, y, tip - x - 2 * half, Theme.TEXT, dropdown.label());
        float base = y + Widgets.em(0.4);
        ImGui.getWindowDrawList()
                .addTriangleFilled(
                        tip - half, base, tip + half, base, tip, base + 1.2f * half, Widgets.color(Theme.MUTED));
    }

    private List<PopupMenu.Item> sections() {
        Section chosen = browser.section();
        return browser.sections().stream()
                .map(section -> new PopupMenu.Item(
                        "    ".repeat(section.depth()) + section.title(),
                        String.valueOf(section.games()),
                        section.equals(chosen),
                        () -> {
                            browser.choose(section);
                            search.clear();
                        }))
                .toList();
    }

    private List<PopupMenu.Item> platforms() {
        List<PopupMenu.Item> items = new ArrayList<>();
        items.add(new PopupMenu.Item(ALL_PLATFORMS, "", platform == null, () -> platform = null));
        for (Platform choice : Platform.values()) {
            items.add(new PopupMenu.Item(choice.title(), "", choice == platform, () -> platform = choice));
        }
        return items;
    }

    private List<PopupMenu.Item> orders() {
        return Stream.of(Order.values())
                .map(order ->
                        new PopupMenu.Item(order.title(), "", order == browser.order(), () -> browser.sortBy(order)))
                .toList();
    }

    private List<PopupMenu.Item> sources() {
        return List.of(
                itemFor(Action.OPEN),
                itemFor(Action.ADD_FOLDER),
                new PopupMenu.Item("Get the CHIP-8 Archive…", welcome::show));
    }

    private PopupMenu.Item itemFor(Action action) {
        return new PopupMenu.Item(action.label(), action.shortcutLabel(), false, () -> actions.perform(action));
    }
}

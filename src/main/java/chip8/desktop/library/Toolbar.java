package chip8.desktop.library;

import chip8.core.Platform;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.widgets.DatabaseOffer;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Downloads;
import chip8.session.app.Storage;
import chip8.session.library.Library;
import imgui.ImGui;
import imgui.flag.ImGuiComboFlags;
import imgui.flag.ImGuiFocusedFlags;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiPopupFlags;
import org.jspecify.annotations.Nullable;

/** What is above the shelves: the search box, the platform filter, the buttons and the offer of the database. */
final class Toolbar {
    private static final String ALL_PLATFORMS = "All platforms";

    private final Storage storage;
    private final Downloads download;
    private final Actions actions;
    private final SearchBox search;
    private final TabOrder tabs = new TabOrder();
    private @Nullable Platform platform;

    Toolbar(Storage storage, Downloads download, Actions actions, SearchBox search) {
        this.storage = storage;
        this.download = download;
        this.actions = actions;
        this.search = search;
    }

    Library.Filter filter() {
        return new Library.Filter(search.text(), platform);
    }

    void clearFilter() {
        search.clear();
        platform = null;
    }

    /** The platform stays chosen. */
    void leave() {
        tabs.returnToFirst();
        search.clear();
    }

    void draw() {
        controls();
        if (storage.database().size() == 0) {
            tabs.stop();
            DatabaseOffer.banner(download);
        }
    }

    private void controls() {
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
}

package chip8.desktop.library;

import chip8.desktop.fonts.Letters;
import chip8.desktop.system.FileDialogs;
import chip8.desktop.widgets.InstallProgress;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.io.SafeFiles;
import chip8.session.app.Downloads;
import chip8.session.app.Notices;
import chip8.session.app.Storage;
import chip8.store.Setting;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImString;

/** The card that greets a new user, offers the CHIP-8 Archive, and shows how its install goes. */
final class Welcome {
    private static final String DOWNLOAD = "Download";
    private static final String FROM_FILE = "Install from a ZIP…";
    private static final String PATH = "path";

    private final Storage storage;
    private final Notices notices;
    private final Downloads downloads;
    private final FocusRing focus;
    private final ImString path = new ImString(4096);
    private boolean asked;
    private boolean asksForPath;
    private boolean typing;
    private int generation;
    private float height;

    Welcome(Storage storage, Notices notices, Downloads downloads, FocusRing focus) {
        this.storage = storage;
        this.notices = notices;
        this.downloads = downloads;
        this.focus = focus;
    }

    void show() {
        asked = true;
        focus.moveTo(DOWNLOAD);
    }

    /** Once the games are installed. */
    void hide() {
        asked = false;
        asksForPath = false;
    }

    /** Unasked, it makes way for a search. */
    boolean isShown(boolean searching) {
        return asked
                || downloads.isRunning()
                || (!searching && !downloads.hasGames() && storage.settings().get(Setting.WELCOME));
    }

    /** Draws at the cursor, and returns its height. */
    float draw(float width) {
        ImGui.pushStyleColor(ImGuiCol.ChildBg, Widgets.color(Theme.PANEL));
        ImGui.pushStyleVar(ImGuiStyleVar.ChildRounding, Widgets.em(0.5));
        ImGui.beginChild(
                "welcome",
                width,
                height > 0 ? height : Widgets.em(9),
                true,
                ImGuiWindowFlags.NoNav | ImGuiWindowFlags.NoScrollbar);
        ImGui.popStyleVar();
        ImGui.popStyleColor();
        if (downloads.isRunning()) {
            if (focus.button("cancel", InstallProgress.draw(downloads))) {
                downloads.cancel();
            }
        } else if (asksForPath) {
            askForPath();
        } else {
            offer();
        }
        height = ImGui.getItemRectMaxY()
                - ImGui.getWindowPosY()
                + ImGui.getStyle().getWindowPaddingY();
        ImGui.endChild();
        return height;
    }

    private void offer() {
        Widgets.heading(asked ? "The CHIP-8 Archive" : "Welcome! Get a hundred free games");
        Widgets.wrapped(Theme.MUTED, downloads.description());
        if (focus.button(DOWNLOAD, Widgets.primaryButton(DOWNLOAD))) {
            downloads.installAll();
        }
        Widgets.flow(Widgets.buttonWidth(FROM_FILE));
        if (focus.button(FROM_FILE, ImGui.button(FROM_FILE))) {
            asksForPath = true;
            focus.moveTo(PATH);
        }
        Widgets.flow(Widgets.buttonWidth("Not now"));
        if (focus.button("decline", ImGui.button("Not now"))) {
            hide();
            storage.set(Setting.WELCOME, false);
            notices.tell("The offer stays under Add games");
        }
    }

    /** The path can be typed, as not every desktop has a file dialog, nor one that works without a mouse. */
    private void askForPath() {
        Widgets.heading("Install from a ZIP");
        Widgets.wrapped(Theme.MUTED, "Type where the CHIP-8 Archive's ZIP is, or drop it on this window.");
        boolean focused = focus.stop(PATH);
        if (focused && !ImGui.isAnyItemActive()) {
            ImGui.setKeyboardFocusHere();
        }
        ImGui.setNextItemWidth(-1);
        Letters.need(path.get());
        boolean entered = typing && SearchBox.isEnterPressed();
        ImGui.inputTextWithHint("##path" + generation, "chip8Archive-master.zip", path);
        typing = ImGui.isItemActive();
        if (ImGui.isItemClicked()) {
            focus.moveTo(PATH);
        } else if (typing && !focused) {
            // ImGui takes the keyboard from a box that is no longer drawn.
            generation++;
        }
        if ((focus.button("install", Widgets.primaryButton("Install")) || entered)
                && !path.get().isBlank()) {
            focus.returnToGames();
            notices.attempt(
                    () -> downloads.installGamesFrom(SafeFiles.path(path.get().strip())));
        }
        ImGui.sameLine();
        if (focus.button("browse", ImGui.button("Browse…"))) {
            notices.attempt(() -> FileDialogs.openAnyFile().ifPresent(downloads::installGamesFrom));
        }
        ImGui.sameLine();
        if (focus.button("back", ImGui.button("Back"))) {
            asksForPath = false;
        }
    }
}

package chip8.desktop;

import chip8.core.Platform;
import chip8.core.Status;
import chip8.play.FaultReport;
import chip8.rom.Choices;
import chip8.session.LoadedGame;
import chip8.session.Notices;
import chip8.session.Player;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;

/** What floats over the rest: the game's status, notices and the open dialog. */
final class Overlays {
    private static final String DIALOG = "dialog";

    private Overlays() {}

    /** A few words on anything but plain play. */
    static String status(App app, LoadedGame game) {
        Player player = app.player;
        if (player.isRewinding()) {
            return game.timeline().tick()
                            == game.timeline().history().earliest().clock().ticks()
                    ? "Rewound to the start"
                    : "Rewinding";
        } else if (game.now().status().isFinal()) {
            return "Stopped";
        } else if (player.isPaused()) {
            return "Paused  ·  P goes on";
        } else if (player.isFastForward()) {
            return "Fast-forward";
        } else if (app.captures.seconds() >= 0) {
            return "Recording " + app.captures.seconds() + " s  ·  " + Action.RECORD.shortcut() + " stops";
        }
        return player.percentOfSpeed() < 100
                ? "Too fast for this computer: running at " + player.percentOfSpeed() + "%"
                : "";
    }

    static void drawStatus(App app, LoadedGame game) {
        String status = status(app, game);
        if (status.equals("Stopped")) {
            card(
                    "ending",
                    Widgets.width() / 2,
                    Widgets.height() - Widgets.em(1),
                    0.5f,
                    Math.min(Widgets.em(38), Widgets.width() - Widgets.em(2)),
                    () -> ending(app, game));
        } else if (!status.isEmpty()) {
            card(
                    "status",
                    Widgets.em(0.75),
                    Widgets.height() - Widgets.em(0.75),
                    0,
                    0,
                    () -> Widgets.text(Theme.WARM, status));
        }
    }

    private static void ending(App app, LoadedGame game) {
        if (game.now().status() instanceof Status.Fault fault) {
            FaultReport report =
                    FaultReport.of(game.setup().platform(), game.now().pc(), fault);
            Widgets.heading("The program has crashed");
            Widgets.wrapped(Theme.TEXT, sentence(report.what()));
            Platform other = report.remedy().platform();
            if (report.remedy().equals(Choices.NONE)) {
                Widgets.wrapped(Theme.MUTED, sentence(report.advice().replace("give --firmware", "it needs")));
                if (fault.cause() == Status.Cause.FIRMWARE_NEEDED) {
                    if (Widgets.primaryButton("Choose the image…")) {
                        app.chooseFirmware(game.setup().platform());
                    }
                    ImGui.sameLine();
                }
            } else {
                if (Widgets.primaryButton(other != null ? "Run as " + other.title() : "Go on with a cyclic stack")) {
                    app.notices.attempt(() -> app.session.reloader().remedy(game, report.remedy()));
                }
                ImGui.sameLine();
            }
        } else {
            Widgets.heading("The program has ended");
        }
        for (Action action : List.of(Action.RESET, Action.GAME_SETTINGS, Action.DEBUGGER, Action.LIBRARY)) {
            if (action != Action.RESET) {
                Widgets.flow(Widgets.buttonWidth(action.label));
            }
            if (ImGui.button(action.label)) {
                action.perform(app);
            }
        }
    }

    /** Messages are written for the terminal, in lower case; one that begins with a file's name stays as it is. */
    private static String sentence(String message) {
        return message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
    }

    static void drawNotices(App app) {
        float bottom = Widgets.height() - Widgets.em(0.75);
        for (Notices.Notice notice : app.notices.current()) {
            if (app.dialog != null && notice.kind() == Notices.Kind.PROBLEM) {
                continue;
            }
            boolean news = notice.kind() == Notices.Kind.NEWS;
            float room = Math.min(
                    Widgets.em(notice.kind() == Notices.Kind.SOURCE ? 50 : 34), Widgets.width() - Widgets.em(1.5));
            boolean fits = news && ImGui.calcTextSizeX(notice.text()) + Widgets.em(9) < room;
            bottom -= Widgets.em(0.5)
                    + card(
                            "notice" + notice.since(),
                            Widgets.width() - Widgets.em(0.75),
                            bottom,
                            1,
                            fits ? 0 : room,
                            () -> notice(app, notice, fits));
        }
    }

    private static void notice(App app, Notices.Notice notice, boolean oneLine) {
        Notices.Remedy remedy = notice.remedy();
        if (notice.kind() == Notices.Kind.SOURCE) {
            Widgets.text(Theme.DANGER, "The source does not assemble");
            Widgets.in(
                    Theme.Face.MONO,
                    () -> Widgets.wrapped(Theme.TEXT, notice.text().replace("\t", "  ")));
        } else if (oneLine) {
            Widgets.label(Theme.TEXT, notice.text());
            if (remedy != null) {
                ImGui.sameLine();
            }
        } else {
            Widgets.wrapped(notice.kind() == Notices.Kind.NEWS ? Theme.TEXT : Theme.DANGER, sentence(notice.text()));
        }
        if (remedy != null && Widgets.primaryButton(remedy.label())) {
            app.notices.dismiss(notice);
            app.notices.attempt(remedy.action());
        }
        if (notice.kind() != Notices.Kind.NEWS) {
            if (remedy != null) {
                ImGui.sameLine();
            }
            if (ImGui.button("Dismiss")) {
                app.notices.dismiss(notice);
            }
        }
    }

    /** A small window that stands on a point, and is as wide as told or, for 0, as its content. Returns its height. */
    private static float card(String id, float x, float bottom, float pivot, float width, Runnable content) {
        ImGui.setNextWindowPos(x, bottom, ImGuiCond.Always, pivot, 1);
        ImGui.setNextWindowSize(width, 0);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowRounding, Widgets.em(0.5));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 1);
        ImGui.begin(id, Widgets.FIXED | ImGuiWindowFlags.NoScrollbar | ImGuiWindowFlags.NoNav);
        ImGui.popStyleVar(2);
        content.run();
        float height = ImGui.getWindowHeight();
        ImGui.end();
        return height;
    }

    static void drawDialog(App app) {
        Dialog dialog = app.dialog;
        if (dialog != null && !ImGui.isPopupOpen(DIALOG)) {
            ImGui.openPopup(DIALOG);
        }
        ImGui.setNextWindowPos(Widgets.width() / 2, Widgets.height() / 2, ImGuiCond.Always, 0.5f, 0.5f);
        ImGui.setNextWindowSize(
                Math.min(Widgets.em(46), Widgets.width() - Widgets.em(1)),
                Math.min(Widgets.em(32), Widgets.height() - Widgets.em(1)));
        ImGui.pushStyleColor(ImGuiCol.Border, Widgets.color(Theme.HOVER));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowRounding, Widgets.em(0.5));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 1);
        boolean open = ImGui.beginPopupModal(DIALOG, Widgets.FIXED & ~ImGuiWindowFlags.NoFocusOnAppearing);
        ImGui.popStyleVar(2);
        ImGui.popStyleColor();
        if (!open) {
            return;
        }
        if (dialog == null) {
            ImGui.closeCurrentPopup();
        } else {
            float right = ImGui.getWindowContentRegionMaxX() - Widgets.buttonWidth("Close");
            Widgets.in(
                    Theme.Face.HEADING,
                    () -> Widgets.paint(
                            ImGui.getCursorScreenPosX(),
                            ImGui.getCursorScreenPosY() + Widgets.em(0.1),
                            right - Widgets.em(1),
                            Theme.TEXT,
                            dialog.title()));
            ImGui.setCursorPosX(right);
            boolean closed = ImGui.button("Close");
            // Outside the dialog they would be dimmed and out of reach.
            for (Notices.Notice notice : app.notices.current()) {
                if (notice.kind() == Notices.Kind.PROBLEM) {
                    ImGui.pushID(notice.text());
                    notice(app, notice, false);
                    ImGui.popID();
                }
            }
            dialog.draw();
            if (closed) {
                app.show(null);
            }
        }
        ImGui.endPopup();
    }
}

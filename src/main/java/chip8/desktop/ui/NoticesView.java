package chip8.desktop.ui;

import chip8.desktop.widgets.Card;
import chip8.desktop.widgets.Sentences;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Notices;
import imgui.ImGui;

/** The notices: in a corner of the window, and problems inside the dialog while one is open. */
public final class NoticesView {

    private final Notices notices;

    public NoticesView(Notices notices) {
        this.notices = notices;
    }

    public void drawInCorner(boolean dialogOpen, float floor) {
        float bottom = floor - Widgets.em(0.75);
        for (Notices.Notice notice : notices.current()) {
            if (dialogOpen && notice.kind() == Notices.Kind.PROBLEM) {
                continue;
            }
            boolean news = isNews(notice);
            float room = Math.min(
                    Widgets.em(notice.kind() == Notices.Kind.SOURCE ? 50 : 34), Widgets.width() - Widgets.em(1.5));
            boolean fits = news && ImGui.calcTextSizeX(notice.text()) + Widgets.em(9) < room;
            bottom -= Widgets.em(0.5)
                    + Card.draw(
                            "notice" + notice.since(),
                            Widgets.width() - Widgets.em(0.75),
                            bottom,
                            1,
                            fits ? 0 : room,
                            () -> notice(notice, fits));
        }
    }

    /** Outside the dialog they would be dimmed and out of reach. */
    void drawProblemsInDialog() {
        for (Notices.Notice notice : notices.current()) {
            if (notice.kind() == Notices.Kind.PROBLEM) {
                ImGui.pushID(notice.text());
                notice(notice, false);
                ImGui.popID();
            }
        }
    }

    private static boolean isNews(Notices.Notice notice) {
        return notice.kind() == Notices.Kind.NEWS;
    }

    private void notice(Notices.Notice notice, boolean oneLine) {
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
            Widgets.wrapped(isNews(notice) ? Theme.TEXT : Theme.DANGER, Sentences.of(notice.text()));
        }
        if (remedy != null && Widgets.primaryButton(remedy.label())) {
            notices.dismiss(notice);
            notices.attempt(remedy.action());
        }
        if (!isNews(notice)) {
            if (remedy != null) {
                ImGui.sameLine();
            }
            if (ImGui.button("Dismiss")) {
                notices.dismiss(notice);
            }
        }
    }
}

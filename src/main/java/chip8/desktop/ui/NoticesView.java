package chip8.desktop.ui;

import chip8.desktop.input.Action;
import chip8.desktop.input.Gamepads;
import chip8.desktop.widgets.Card;
import chip8.desktop.widgets.Sentences;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.app.Notices;
import imgui.ImGui;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The notices: news in the menu bar where it fits, problems inside an open dialog, and the rest on cards. */
public final class NoticesView {
    /** Where cards may stand: in the middle of a width from the window's left edge, and above a floor. */
    public record Room(float width, float floor) {
        public static Room wholeWindow() {
            return new Room(Widgets.width(), Widgets.height());
        }
    }

    private final Notices notices;
    private Notices.@Nullable Notice inBar;

    public NoticesView(Notices notices) {
        this.notices = notices;
    }

    /** At the right end of the menu bar, where it hides nothing of the game. Says whether there was any that fits. */
    boolean drawNewsInBar() {
        for (Notices.Notice notice : notices.current()) {
            if (isNews(notice) && lineWidth(notice) + Widgets.em(2) < ImGui.getContentRegionAvailX()) {
                inBar = notice;
                ImGui.setCursorPosX(Widgets.width() - lineWidth(notice) - Widgets.em(1));
                Widgets.text(Theme.ACCENT, notice.text());
                buttons(notice);
                return true;
            }
        }
        return false;
    }

    /** Those that this frame has not shown elsewhere. */
    public void drawCards(boolean dialogOpen, Room room) {
        float bottom = room.floor() - Widgets.em(0.75);
        for (Notices.Notice notice : notices.current()) {
            if (notice.equals(inBar) || (dialogOpen && notice.kind() == Notices.Kind.PROBLEM)) {
                continue;
            }
            float widest =
                    Math.min(Widgets.em(notice.kind() == Notices.Kind.SOURCE ? 50 : 38), room.width() - Widgets.em(1));
            boolean fits = isNews(notice) && lineWidth(notice) + Widgets.em(2) < widest;
            float height = Card.draw(
                    "notice" + notice.since(), room.width() / 2, bottom, fits ? 0 : widest, () -> notice(notice, fits));
            bottom -= height + Widgets.em(0.5);
        }
        inBar = null;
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

    private float lineWidth(Notices.Notice notice) {
        Notices.Remedy remedy = notice.remedy();
        return ImGui.calcTextSizeX(notice.text())
                + (remedy == null
                        ? 0
                        : ImGui.getStyle().getItemSpacingX() + Widgets.buttonWidth(answerLabel(notice, remedy)));
    }

    private void notice(Notices.Notice notice, boolean oneLine) {
        if (notice.kind() == Notices.Kind.SOURCE) {
            Widgets.text(Theme.DANGER, "The source does not assemble");
            Widgets.in(
                    Theme.Face.MONO,
                    () -> Widgets.wrapped(Theme.TEXT, notice.text().replace("\t", "  ")));
        } else if (!oneLine) {
            Widgets.wrapped(isNews(notice) ? Theme.TEXT : Theme.DANGER, Sentences.of(notice.text()));
        } else if (notice.remedy() == null) {
            Widgets.text(Theme.TEXT, notice.text());
        } else {
            Widgets.label(Theme.TEXT, notice.text());
            ImGui.sameLine();
        }
        buttons(notice);
    }

    private void buttons(Notices.Notice notice) {
        Notices.Remedy remedy = notice.remedy();
        if (remedy != null && Widgets.primaryButton(answerLabel(notice, remedy))) {
            notices.answer(notice);
        }
        if (!isNews(notice)) {
            if (remedy != null) {
                ImGui.sameLine();
            }
            if (ImGui.button(dismissLabel(notice))) {
                notices.dismiss(notice);
            }
        }
    }

    private String answerLabel(Notices.Notice notice, Notices.Remedy remedy) {
        return remedy.label() + (notices.answerable().equals(Optional.of(notice)) ? keys(Action.ANSWER, true) : "");
    }

    private String dismissLabel(Notices.Notice notice) {
        boolean hasKeys = notices.dismissible().equals(Optional.of(notice));
        return "Dismiss" + (hasKeys ? keys(Action.DISMISS, notices.answerable().isEmpty()) : "");
    }

    private static String keys(Action action, boolean hasPadButton) {
        return " (" + action.shortcutLabel() + (hasPadButton && Gamepads.anyConnected() ? " or Pad Back)" : ")");
    }
}

package chip8.desktop.ui;

import chip8.core.Platform;
import chip8.core.Status;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.preferences.FirmwareChooser;
import chip8.desktop.widgets.Card;
import chip8.desktop.widgets.Sentences;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.FaultReport;
import chip8.play.Remedy;
import chip8.session.app.Notices;
import chip8.session.game.LoadedGame;
import chip8.session.game.Mender;
import imgui.ImGui;
import java.util.List;

/** Says that the program has crashed, and offers ways to go on. */
public final class CrashCard {

    private final Mender mender;
    private final Notices notices;
    private final FirmwareChooser firmware;
    private final Actions actions;

    public CrashCard(Mender mender, Notices notices, FirmwareChooser firmware, Actions actions) {
        this.mender = mender;
        this.notices = notices;
        this.firmware = firmware;
        this.actions = actions;
    }

    /** It stays within the room that the keypad leaves. Returns its top. */
    float draw(LoadedGame game, Status.Fault fault, float room) {
        float width = Math.min(Widgets.em(38), room - Widgets.em(1));
        float bottom = StatusStrip.top() - Widgets.em(0.75);
        return bottom - Card.draw("crash", room / 2, bottom, width, () -> content(game, fault));
    }

    private void content(LoadedGame game, Status.Fault fault) {
        crash(game, fault);
        for (Action action :
                List.of(Action.RESET, Action.GAME_SETTINGS, Action.DEBUGGER, Action.SAVE_REPLAY, Action.LIBRARY)) {
            if (action != Action.RESET) {
                Widgets.flow(Widgets.buttonWidth(action.label()));
            }
            if (ImGui.button(action.label())) {
                actions.perform(action);
            }
        }
    }

    private static String label(Remedy remedy) {
        Platform other = remedy.changes().platform();
        return (remedy.state() == null ? "Start again " : "Go on ")
                + (other != null ? "as " + other.title() : "with a cyclic stack");
    }

    private void crash(LoadedGame game, Status.Fault fault) {
        Platform platform = game.setup().platform();
        FaultReport report = mender.report(game, fault);
        Remedy remedy = mender.remedy(game, fault).orElse(null);
        Widgets.heading("The game has crashed");
        Widgets.wrapped(Theme.MUTED, Sentences.of(report.what()));
        Widgets.tooltip(Sentences.of(report.advice()));
        if (fault.cause() == Status.Cause.FIRMWARE_NEEDED && platform.takesFirmware()) {
            Widgets.wrapped(Theme.TEXT, "It needs your own image of " + FaultReport.image(platform, fault.opcode()));
            if (Widgets.primaryButton("Choose the image…")) {
                firmware.choose(platform);
            }
            ImGui.sameLine();
        } else if (remedy == null) {
            Widgets.wrapped(Theme.TEXT, "If it happens again, try another machine in Game settings.");
        } else {
            if (Widgets.primaryButton(label(remedy))) {
                notices.attempt(() -> mender.accept(game, remedy));
            }
            ImGui.sameLine();
        }
    }
}

package chip8.desktop.ui;

import chip8.core.Status;
import chip8.desktop.input.Action;
import chip8.desktop.input.Actions;
import chip8.desktop.input.ControlNames;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.Player;
import chip8.session.Prompt;
import chip8.session.RewindProgress;
import chip8.session.debugging.Debugging;
import chip8.session.export.Captures;
import chip8.session.game.LoadedGame;
import chip8.session.input.Controls;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.function.BooleanSupplier;

/** The line under the picture: the game's controls in plain play, and otherwise what is going on. */
public final class StatusStrip {
    /** In unscaled pixels. It is needed before ImGui has loaded. */
    public static final int HEIGHT = Theme.TEXT_SIZE + 12;

    private static final String SEPARATOR = " · ";
    private static final long FULL_SCREEN_HINT_NANOS = 8_000_000_000L;

    /** A text, and the label of a button that starts the game afresh. Either may be empty. */
    record Line(int color, String text, String resetLabel) {}

    private final Player player;
    private final Controls controls;
    private final Captures captures;
    private final Debugging debugging;
    private final Actions actions;
    private final BooleanSupplier barsAreShown;
    private String hint = "";
    private long hintSince;

    public StatusStrip(
            Player player,
            Controls controls,
            Captures captures,
            Debugging debugging,
            Actions actions,
            BooleanSupplier barsAreShown) {
        this.player = player;
        this.controls = controls;
        this.captures = captures;
        this.debugging = debugging;
        this.actions = actions;
        this.barsAreShown = barsAreShown;
    }

    /** In ImGui's units. */
    public static float top() {
        return Widgets.height() - Math.round(Widgets.em((double) HEIGHT / Theme.TEXT_SIZE));
    }

    Line line(LoadedGame game) {
        Prompt prompt = player.prompt(game);
        if (player.isRewinding()) {
            // The bar takes its place, and is drawn again whenever this changes.
            return new Line(
                    Theme.WARM, RewindProgress.time(player.rewindProgress(game).back()), "");
        } else if (prompt == Prompt.GO_ON) {
            return new Line(Theme.WARM, "Press any key to go on where you left off", "Start over");
        } else if (prompt == Prompt.PLAY_AGAIN) {
            return readsKeys(game)
                    ? new Line(Theme.WARM, "The game has ended · Press Space to play again", "Play again")
                    : new Line(Theme.MUTED, barsAreShown.getAsBoolean() ? "Space runs it again" : "", "");
        }
        String status = status(game);
        return status.isEmpty() ? new Line(Theme.TEXT, hint(game), "") : new Line(Theme.WARM, status, "");
    }

    private boolean readsKeys(LoadedGame game) {
        return controls.gameControls(game).found().readsKeys()
                || game.timeline().keysPolled() != 0;
    }

    /** Empty in plain play. */
    private String status(LoadedGame game) {
        if (game.now().status() instanceof Status.Fault) {
            return "Hold Backspace to rewind";
        } else if (debugging.isAttached() && game.now().status().isFinal()) {
            return "The program has ended";
        } else if (debugging.isStopped()) {
            return "Stopped · Press P to resume, or click a pixel to see what drew it";
        } else if (player.isPaused()) {
            return "Paused · Press P to resume";
        } else if (player.isFastForward()) {
            return "Fast-forward";
        } else if (captures.seconds() >= 0) {
            return "Recording " + captures.seconds() + " s · " + Action.RECORD.shortcutLabel() + " stops";
        } else if (player.percentOfSpeed() < 100) {
            return "Too fast for this computer: running at " + player.percentOfSpeed() + "%";
        }
        return "";
    }

    /** In full screen, a hint that is no longer new comes and goes with the menu bar. */
    private String hint(LoadedGame game) {
        String latest = controls.hint(game, ControlNames::label).orElse("");
        if (!latest.equals(hint)) {
            hint = latest;
            hintSince = System.nanoTime();
        }
        return barsAreShown.getAsBoolean() || System.nanoTime() - hintSince < FULL_SCREEN_HINT_NANOS ? hint : "";
    }

    void draw(LoadedGame game) {
        Line line = line(game);
        if (line.text().isEmpty() && !barsAreShown.getAsBoolean()) {
            return;
        }
        ImGui.setNextWindowPos(0, top());
        ImGui.setNextWindowSize(Widgets.width(), Widgets.height() - top());
        ImGui.pushStyleVar(ImGuiStyleVar.WindowMinSize, 1, 1);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, 0, 0);
        ImGui.begin(
                "status",
                Widgets.FIXED
                        | ImGuiWindowFlags.NoScrollbar
                        | ImGuiWindowFlags.NoScrollWithMouse
                        | ImGuiWindowFlags.NoNav
                        | ImGuiWindowFlags.NoBringToFrontOnFocus);
        ImGui.popStyleVar(2);
        if (player.isRewinding()) {
            RewindBar.draw(player.rewindProgress(game), (top() + Widgets.height()) / 2);
        } else {
            drawCentred(line);
        }
        ImGui.end();
    }

    private void drawCentred(Line line) {
        float gap = Widgets.em(0.75);
        float button = line.resetLabel().isEmpty() ? 0 : gap + Widgets.buttonWidth(line.resetLabel());
        float room = Widgets.width() - 2 * gap - button;
        String text = shorten(line.text(), room);
        float width = Math.min(room, ImGui.calcTextSizeX(text));
        float left = Math.round((Widgets.width() - width - button) / 2);
        float margin = Math.round((ImGui.getWindowHeight() - Widgets.em(1)) / 2);
        Widgets.paint(left, top() + margin, room, line.color(), text);
        ImGui.dummy(left + width, ImGui.getWindowHeight());
        Widgets.tooltip(ImGui.calcTextSizeX(line.text()) > room ? line.text() : "");
        if (button > 0) {
            ImGui.setCursorPos(left + width + gap, margin / 2);
            ImGui.pushStyleVar(ImGuiStyleVar.FramePadding, ImGui.getStyle().getFramePaddingX(), margin / 2);
            if (ImGui.button(line.resetLabel())) {
                actions.perform(Action.RESET);
            }
            ImGui.popStyleVar();
        }
    }

    /** Leaves out whole phrases, from the end. */
    private static String shorten(String text, float room) {
        String shown = text;
        int end = text.lastIndexOf(SEPARATOR);
        while (end > 0 && ImGui.calcTextSizeX(shown) > room) {
            shown = text.substring(0, end) + " …";
            end = text.lastIndexOf(SEPARATOR, end - 1);
        }
        return shown;
    }
}

package chip8.desktop.debugger;

import chip8.check.Check;
import chip8.check.Finding;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.debug.Vocabulary;
import chip8.desktop.input.Redraws;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.octo.Assembly;
import chip8.octo.Source;
import chip8.play.Boot;
import chip8.rom.Setup;
import chip8.session.app.Background;
import chip8.session.debugging.Debugging;
import chip8.session.game.CurrentGame;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import java.io.File;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code chip8 check} finds in the open game. It runs in the background, when the panel is first looked at. */
final class CheckPanel {
    private final CurrentGame current;
    private final Debugging debugging;
    private final Redraws redraws;
    private final Background worker = new Background("check");
    private @Nullable Setup checked;
    private CompletableFuture<Check> result = new CompletableFuture<>();

    CheckPanel(CurrentGame current, Debugging debugging, Redraws redraws) {
        this.current = current;
        this.debugging = debugging;
        this.redraws = redraws;
    }

    void draw(LoadedGame game, Debugger debugger) {
        drawWayBack();
        if (!game.setup().equals(checked)) {
            checked = game.setup();
            result = worker.supply(
                    () -> Check.of(game.setup(), Boot.REPEATABLE.withFirmware(game.firmware()), List.of(), null));
        }
        if (!result.isDone()) {
            Widgets.text(Theme.MUTED, "Checking…");
            redraws.request();
            return;
        }
        Check check = Background.await(result);
        Widgets.wrapped(
                Theme.MUTED, check.summary() + ", which ran " + check.coverage().percent() + "% of the code.");
        for (Finding finding : check.findings()) {
            drawFinding(game, check, finding, debugger.vocabulary());
        }
    }

    private void drawWayBack() {
        if (current.isOnExcursion()) {
            if (Widgets.primaryButton("Back to my game")) {
                current.endExcursion();
            }
            ImGui.sameLine();
            Widgets.wrapped(Theme.MUTED, "This is the check's run.");
        }
    }

    private void drawFinding(LoadedGame game, Check check, Finding finding, Vocabulary vocabulary) {
        Finding.Moment moment = finding.moment();
        if (Widgets.link(
                finding.kind() + finding.address(),
                color(finding.severity()),
                finding.severity() + ": " + finding.kind(),
                place(finding.address(), vocabulary))) {
            if (moment != null) {
                current.beginExcursion(game, check.playthrough().playThrough(moment));
                debugging.attempt(visiting -> visiting.goTo(moment.tick(), "check: " + finding.kind()));
            }
            debugging.cursor().show(finding.address());
        }
        Widgets.wrapped(Theme.TEXT, finding.message());
        Widgets.wrapped(Theme.MUTED, "Remedy: " + finding.remedy());
        if (moment != null) {
            Widgets.wrapped(
                    Theme.MUTED,
                    "In frame " + moment.frame() + ", at "
                            + moment.stack().stream().map(vocabulary::place).collect(Collectors.joining(" < ")));
        }
    }

    private static int color(Finding.Severity severity) {
        return switch (severity) {
            case ERROR -> Theme.DANGER;
            case WARNING -> Theme.WARM;
            case NOTE -> Theme.TEXT;
        };
    }

    private static String place(int address, Vocabulary vocabulary) {
        Assembly assembly = vocabulary.assembly();
        int line = vocabulary.line(address);
        if (assembly == null || line == 0) {
            return Hex.address(address);
        }
        Source.Origin origin = assembly.source().origin(line);
        boolean isProject = assembly.source().files().size() > 1;
        return (isProject ? new File(origin.file()).getName() + ":" : "line ") + origin.line() + "  ·  "
                + Hex.address(address);
    }
}

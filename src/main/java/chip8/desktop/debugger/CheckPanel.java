package chip8.desktop.debugger;

import chip8.check.Check;
import chip8.check.Finding;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.desktop.input.Redraws;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.play.Boot;
import chip8.rom.Setup;
import chip8.session.Debugging;
import chip8.session.LoadedGame;
import chip8.session.app.Background;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What {@code chip8 check} finds in the open game. It runs in the background, when the panel is first looked at. */
final class CheckPanel {
    private final Debugging debugging;
    private final Redraws redraws;
    private final Background worker = new Background("check");
    private @Nullable Setup checked;
    private CompletableFuture<Check> result = new CompletableFuture<>();

    CheckPanel(Debugging debugging, Redraws redraws) {
        this.debugging = debugging;
        this.redraws = redraws;
    }

    void draw(LoadedGame game, Debugger debugger) {
        if (!game.setup().equals(checked)) {
            checked = game.setup();
            result = worker.supply(() -> Check.of(
                    game.setup(), Boot.REPEATABLE.withFirmware(game.equipped().firmware()), List.of(), null));
        }
        if (!result.isDone()) {
            Widgets.text(Theme.MUTED, "Checking…");
            redraws.request();
            return;
        }
        Check check = Background.await(result);
        Widgets.wrapped(Theme.MUTED, check.summary() + " of seeded keys.");
        for (Finding finding : check.findings()) {
            int line = debugger.vocabulary().line(finding.address());
            if (Widgets.link(
                    finding.kind() + finding.address(),
                    finding.isError() ? Theme.DANGER : Theme.WARM,
                    finding.severity() + ": " + finding.kind(),
                    (line == 0 ? "" : "line " + line + "  ·  ") + Hex.address(finding.address()))) {
                debugging.show(finding.address());
            }
            Widgets.wrapped(Theme.TEXT, finding.message());
            Widgets.wrapped(Theme.MUTED, "Remedy: " + finding.remedy());
        }
    }
}

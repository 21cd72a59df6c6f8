package chip8.desktop;

import chip8.desktop.widgets.Theme;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class DebuggerIT extends Stage {
    @Test
    void aBreakpointIsSetWithTheMouseReachedAndSteppedBackFrom() throws Exception {
        launch(
                "debug",
                Files.writeString(
                        folder.resolve("count.8o"), ": main\nv0 := 1\nloop\n" + "v1 += 1\n".repeat(20) + "again\n"));
        awaitTitle("at 0x0200");
        await("the panels", () -> pixelsOf(Theme.PANEL).size() > WIDTH * HEIGHT / 3);
        // The gutter beside line 8.
        xdotool("mousemove", 24, 248, "sleep", 0.3, "click", 1, "sleep", 0.3, "mousemove", 600, 400);
        await("the breakpoint's dot", () -> !pixelsOf(Theme.DANGER).isEmpty());
        xdotool("key", "F5");
        awaitTitle("at 0x020A");
        xdotool("key", "shift+F7");
        awaitTitle("at 0x0208");
    }

    @Test
    void theConsoleHasTheKeyboardAgainWhenTheGameStops() throws Exception {
        launch("debug", rom("603C F015 F007 3000 1204 6101 6202 6303 1210"));
        awaitTitle("at 0x0200");
        await("the panels", () -> pixelsOf(Theme.PANEL).size() > WIDTH * HEIGHT / 3);
        xdotool("mousemove", 200, 637, "sleep", 0.3, "click", 1, "sleep", 0.5);
        enter("break 0x20A");
        enter("continue");
        awaitTitle("at 0x020A");
        xdotool("sleep", 1);
        // Without the focus, the P would resume the game, which then never stops again.
        enter("print v0");
        enter("step 2");
        awaitTitle("at 0x020E");
    }

    private void enter(String command) {
        xdotool("type", "--delay", 40, command);
        xdotool("key", "Return", "sleep", 1);
    }
}

package chip8.desktop;

import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.media.Palette;
import chip8.session.LoadedGame;
import imgui.ImGui;
import java.util.List;
import java.util.stream.IntStream;

/** The call stack, and the sprite at I. */
final class InspectorPanels {
    private final App app;

    InspectorPanels(App app) {
        this.app = app;
    }

    void stack(LoadedGame game, Debugger debugger) {
        List<Integer> addresses = debugger.callStack();
        for (int level = 0; level < addresses.size(); level++) {
            int address = addresses.get(level);
            if (Widgets.link("level" + level, Theme.TEXT, debugger.vocabulary().place(address), Hex.address(address))) {
                app.debugging.show(address);
            }
        }
    }

    /** In the shape that the next DXYN will give it. */
    void sprite(LoadedGame game, Debugger debugger) {
        State now = debugger.now();
        int rows = IntStream.range(0, 8)
                .mapToObj(ahead -> debugger.timeline().cpu().decode(now.memory().word(now.pc() + 2 * ahead)))
                .filter(instruction -> instruction.op() == Op.DRAW)
                .map(Instruction::n)
                .findFirst()
                .orElse(15);
        int stride = rows == 0 ? 2 : 1;
        int height = rows == 0 ? 16 : rows;
        float size =
                Math.max(2, (int) Math.min(ImGui.getContentRegionAvailY() / 16, ImGui.getContentRegionAvailX() / 28));
        float left = ImGui.getCursorScreenPosX();
        float top = ImGui.getCursorScreenPosY();
        Palette palette = app.colors.of(game.setup());
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < 8 * stride; x++) {
                int at = now.i() + y * stride + x / 8;
                int first = now.memory().get(at) >> (7 - x % 8) & 1;
                int pixel = now.planes() == 3
                        ? first | (now.memory().get(at + height * stride) >> (7 - x % 8) & 1) << 1
                        : first * Math.max(1, now.planes());
                ImGui.getWindowDrawList()
                        .addRectFilled(
                                left + x * size,
                                top + y * size,
                                left + (x + 1) * size - 1,
                                top + (y + 1) * size - 1,
                                Widgets.color(palette.rgb(pixel)));
            }
        }
        ImGui.dummy(8 * stride * size, height * size);
        ImGui.sameLine();
        Widgets.wrapped(
                Theme.MUTED,
                8 * stride + "x" + height + " at " + debugger.vocabulary().place(now.i()));
    }
}

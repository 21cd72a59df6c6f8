package chip8.desktop.debugger;

import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.State;
import chip8.debug.Debugger;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.media.Palette;
import chip8.session.LoadedGame;
import chip8.session.app.Colors;
import imgui.ImGui;
import java.util.stream.IntStream;

/** The sprite at I, in the shape that the next DXYN will give it. */
final class SpritePanel {

    private final Colors colors;

    SpritePanel(Colors colors) {
        this.colors = colors;
    }

    void draw(LoadedGame game, Debugger debugger) {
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
        Palette palette = colors.of(game.setup());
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

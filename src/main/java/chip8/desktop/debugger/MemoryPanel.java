package chip8.desktop.debugger;

import chip8.core.Memory;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.debug.Expression;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImInt;
import imgui.type.ImString;

/** A hex editor that marks PC, I and the bytes that changed lately. */
final class MemoryPanel {
    /** So much is listed at a time: the scroll position is a float, too coarse for a million rows. */
    private static final int BANK = 0x10000;

    private final Debugging debugging;
    private final ValueEditor editor;
    private final ImString place = new ImString(200);
    private boolean followsIndex = true;
    private int followed = -1;
    private final ImInt bank = new ImInt();

    MemoryPanel(Debugging debugging) {
        this.debugging = debugging;
        editor = new ValueEditor(debugging);
    }

    void draw(LoadedGame game, Debugger debugger) {
        State now = debugger.now();
        int[] wanted = {followsIndex && !debugger.isRunning() && followed != now.i() ? now.i() : -1};
        followed = debugger.isRunning() || ImGui.isWindowAppearing() ? -1 : now.i();
        ImGui.setNextItemWidth(Widgets.em(8));
        if (ImGui.inputTextWithHint("##place", "Go to address", place, ImGuiInputTextFlags.EnterReturnsTrue)) {
            debugging.attempt(active -> wanted[0] = active.reader().address(place.get()));
        }
        Widgets.flow(ImGui.getFrameHeight() + Widgets.buttonWidth("Follow I"));
        followsIndex ^= ImGui.checkbox("Follow I", followsIndex);
        Widgets.flow(ImGui.calcTextSizeX("Legend") + Widgets.em(0.75));
        ImGui.setCursorPosX(ImGui.getCursorPosX() + Widgets.em(0.75));
        Widgets.text(Theme.MUTED, "Legend");
        Widgets.tooltip("PC is shaded, I is boxed, and bytes that changed lately are orange. Click a byte to edit it.");
        int size = now.memory().size();
        int base = chooseBank(size, wanted[0]) * BANK;
        int digits = Hex.digits(size - 1, 4).length();
        ImGui.beginChild("bytes");
        Widgets.in(Theme.Face.MONO, () -> {
            float letter = ImGui.calcTextSizeX("0");
            int columns = ImGui.getContentRegionAvailX() > letter * (50 + digits)
                    ? 16
                    : ImGui.getContentRegionAvailX() > letter * (26 + digits) ? 8 : 4;
            Memory before = debugger.previous().memory();
            Memory earlier = debugger.timeline()
                    .history()
                    .keptAt(debugger.timeline().tick() - 1)
                    .memory();
            Widgets.rows(Math.min(size, BANK) / columns, wanted[0] < 0 ? -1 : wanted[0] % BANK / columns, row -> {
                int first = base + row * columns;
                Widgets.text(Theme.MUTED, Hex.digits(first, digits) + " ");
                for (int address = first; address < first + columns; address++) {
                    ImGui.sameLine(0, 0);
                    int value = now.memory().get(address);
                    octet(debugger, address, value != before.get(address) || value != earlier.get(address), letter);
                }
            });
        });
        ImGui.endChild();
    }

    /** The bank of the wanted address, or else the one that the user has stepped to. */
    private int chooseBank(int size, int wanted) {
        if (size > BANK) {
            ImGui.setNextItemWidth(Widgets.em(8));
            ImGui.inputInt("Bank of 64 KB", bank);
        }
        bank.set(Math.max(0, Math.min(wanted < 0 ? bank.get() : wanted / BANK, (size - 1) / BANK)));
        return bank.get();
    }

    private void octet(Debugger debugger, int address, boolean changed, float letter) {
        State now = debugger.now();
        int value = now.memory().get(address);
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        ImGui.invisibleButton("byte" + address, 3 * letter, Widgets.rowHeight());
        ImDrawList list = ImGui.getWindowDrawList();
        if (address == now.pc() || address == now.pc() + 1) {
            list.addRectFilled(x, y, x + 3 * letter, y + Widgets.rowHeight(), Widgets.color(Theme.SELECTED));
        }
        if (address == now.i()) {
            list.addRect(x, y, x + 3 * letter, y + Widgets.rowHeight(), Widgets.color(Theme.TEXT));
        }
        list.addText(
                x + letter / 2,
                y,
                Widgets.color(changed ? Theme.WARM : value == 0 ? Theme.FAINT : Theme.TEXT),
                Hex.digits(value, 2));
        if (ImGui.isItemHovered()) {
            Widgets.tooltip(debugger.vocabulary().place(address) + " = " + Expression.format(value));
        }
        editor.offerByte(address, value);
    }
}

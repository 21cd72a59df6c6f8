package chip8.desktop.debugger;

import chip8.core.Memory;
import chip8.core.Platform;
import chip8.debug.Debugger;
import chip8.debug.Vocabulary;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.host.computer.Computer;
import chip8.octo.Assembly;
import chip8.octo.Disassembler;
import chip8.rom.Setup;
import chip8.session.debugging.Debugging;
import chip8.session.game.LoadedGame;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses between the source, the disassembly and the host's code, and scrolls to where the user or the program goes. */
final class CodePanel {
    private static final String DISASSEMBLY = "Disassembly";

    /** What is worked out once for each build of a program. */
    private record Build(
            Debugger debugger,
            @Nullable SourceListing source,
            MemoryListing memory,
            Map<String, Integer> labels,
            CodeRows rows) {}

    private final Debugging debugging;
    private final HostPanel host;
    private final CodeFinder finder = new CodeFinder();
    private boolean disassembled;
    private @Nullable Build build;
    private List<Object> followed = List.of();
    private int foundRow = -1;
    private int topRow;

    CodePanel(Debugging debugging) {
        this.debugging = debugging;
        host = new HostPanel(debugging);
    }

    void draw(LoadedGame game, Debugger debugger) {
        Computer computer = debugger.position().routine();
        if (computer != null && !debugger.isRunning()) {
            host.draw(debugger, computer);
            followed = List.of();
            return;
        }
        if (build == null || !build.debugger().equals(debugger)) {
            build = index(game.setup(), debugger);
        }
        Listing listing = choose(build);
        follow(debugger, listing);
        int wanted = toolbar(build, listing);
        if (wanted >= 0) {
            foundRow = wanted;
        } else if (debugging.cursor().toReveal() >= 0) {
            wanted = listing.rowOf(debugging.cursor().toReveal());
        }
        debugging.cursor().revealed();
        String file = listing.fileOf(Math.min(topRow, listing.size() - 1));
        if (!file.isEmpty()) {
            Widgets.text(Theme.ACCENT, file);
        }
        lines(build, listing, wanted);
    }

    private Build index(Setup setup, Debugger debugger) {
        Vocabulary vocabulary = debugger.vocabulary();
        Assembly assembly = vocabulary.assembly();
        return new Build(
                debugger,
                assembly == null ? null : new SourceListing(assembly, vocabulary),
                new MemoryListing(setup, vocabulary, debugger.now().memory().size()),
                assembly == null ? Disassembler.labels(setup.code(), setup.start()) : assembly.labels(),
                new CodeRows(debugging, debugger));
    }

    private Listing choose(Build build) {
        Debugger debugger = build.debugger();
        int address = debugger.position().address();
        SourceListing source = build.source();
        if (source != null
                && !disassembled
                && (debugger.isRunning() || source.rowOf(address) >= 0 || address == Platform.PROGRAM_START)) {
            return source;
        }
        if (debugger.position().routine() == null) {
            build.memory().noteCodeAt(address);
        }
        return build.memory();
    }

    /** Shows the current line after each stop. */
    private void follow(Debugger debugger, Listing listing) {
        List<Object> position =
                List.of(debugger.isRunning() ? -1 : debugger.timeline().tick(), listing, ImGui.getWindowHeight());
        if (position.equals(followed)) {
            return;
        }
        followed = position;
        foundRow = -1;
        if (!debugger.isRunning()) {
            int address = debugger.position().address();
            // The jump to main that the assembler adds has no line of its own.
            debugging
                    .cursor()
                    .reveal(listing.rowOf(address) < 0 ? debugger.now().memory().word(address) & 0xFFF : address);
        }
    }

    /** Gives the row that the user asked for, or -1. */
    private int toolbar(Build build, Listing listing) {
        float gap = ImGui.getStyle().getItemSpacingX();
        float checkbox = build.source() == null ? 0 : ImGui.getFrameHeight() + Widgets.buttonWidth(DISASSEMBLY);
        float room = ImGui.getContentRegionAvailX() - CodeFinder.labelButtonWidth() - gap;
        int match = finder.search(
                listing,
                build.debugger().now().memory(),
                foundRow < 0 ? topRow : foundRow,
                room - checkbox >= Widgets.em(3) ? room - checkbox : room);
        ImGui.sameLine();
        int label = finder.chooseLabel(listing, build.labels());
        if (build.source() != null) {
            Widgets.flow(checkbox - Widgets.em(1));
            disassembled ^= ImGui.checkbox(DISASSEMBLY, disassembled);
        }
        return Math.max(match, label);
    }

    private void lines(Build build, Listing listing, int reveal) {
        Memory memory = build.debugger().now().memory();
        ImGui.beginChild("lines", 0, 0, false, ImGuiWindowFlags.HorizontalScrollbar);
        Widgets.in(Theme.Face.MONO, () -> {
            topRow = (int) (ImGui.getScrollY() / Widgets.rowHeight());
            Widgets.rows(listing.size(), reveal, row -> {
                float x = ImGui.getWindowPosX();
                float y = ImGui.getCursorScreenPosY();
                String file = listing.fileOf(row);
                build.rows().draw(listing.line(row, memory), file, row == foundRow, finder);
                if (row > 0 && !file.equals(listing.fileOf(row - 1))) {
                    markFile(x, y, file);
                }
            });
        });
        ImGui.endChild();
    }

    /** A rule where the lines of another file begin, with its name at the right. */
    private static void markFile(float left, float y, String file) {
        float right = left + ImGui.getWindowWidth() - ImGui.getStyle().getScrollbarSize();
        float width = Math.min(ImGui.calcTextSizeX(file) + Widgets.em(0.6), (right - left) / 2);
        ImGui.getWindowDrawList().addLine(left, y, right, y, Widgets.color(Theme.HOVER));
        ImGui.getWindowDrawList()
                .addRectFilled(right - width, y, right, y + Widgets.rowHeight(), Widgets.color(Theme.RAISED));
        Widgets.paint(right - width + Widgets.em(0.3), y, width - Widgets.em(0.3), Theme.ACCENT, file);
    }
}

package chip8.desktop.debugger;

import static java.util.Objects.requireNonNull;

import chip8.core.Instruction;
import chip8.core.Memory;
import chip8.core.Platform;
import chip8.core.Row;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.debug.Breakpoints;
import chip8.debug.Changes;
import chip8.debug.Debugger;
import chip8.debug.Profile;
import chip8.desktop.fonts.Letters;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.host.computer.Computer;
import chip8.octo.Assembly;
import chip8.octo.Symbols;
import chip8.session.Debugging;
import chip8.session.LoadedGame;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The source, or a disassembly of memory as it is now, with breakpoints in the gutter and the profile as heat. */
final class CodePanel {
    private static final Pattern PIECE = Pattern.compile("#.*|\"[^\"]*\"?|[^\\s#\"]+");
    private static final int MAX_COLUMNS = 300;
    /** No jump reaches further, so memory beyond holds only data. */
    private static final int CODE_BYTES = 0x10000;

    private static final int NUMBER = 0xC9A6F5;
    private static final int STRING = 0x9BD67E;

    private final Debugging debugging;
    private final HostPanel host;
    private boolean disassembled;
    private @Nullable Assembly indexed;
    private Map<Integer, List<Integer>> instructionsByLine = Map.of();
    private Set<String> aliases = Set.of();
    private List<Object> followed = List.of();

    CodePanel(Debugging debugging) {
        this.debugging = debugging;
        host = new HostPanel(debugging);
    }

    void draw(LoadedGame game, Debugger debugger) {
        Computer computer = debugger.routine();
        if (computer != null && !debugger.isRunning()) {
            host.draw(debugger, computer);
            followed = List.of();
            return;
        }
        State now = debugger.now();
        Assembly assembly = debugger.vocabulary().assembly();
        if (assembly != null) {
            index(assembly);
            disassembled ^= ImGui.checkbox("Disassembly", disassembled);
            ImGui.sameLine();
        }
        Widgets.label(
                Theme.MUTED, debugger.isRunning() ? "" : debugger.vocabulary().describe(now.memory(), now.pc()));
        boolean asSource = assembly != null
                && !disassembled
                && (debugger.isRunning() || assembly.lineOf(now.pc()) != 0 || now.pc() == Platform.PROGRAM_START);
        List<Object> position = List.of(
                debugger.isRunning() ? -1 : debugger.timeline().tick(), asSource, debugger, ImGui.getWindowHeight());
        if (!position.equals(followed) && !debugger.isRunning()) {
            // The jump to main that the assembler adds has no line of its own.
            debugging.reveal(
                    asSource && debugger.vocabulary().line(now.pc()) == 0
                            ? now.memory().word(now.pc()) & 0xFFF
                            : now.pc());
        }
        followed = position;
        ImGui.beginChild("lines", 0, 0, false, ImGuiWindowFlags.HorizontalScrollbar);
        Widgets.in(Theme.Face.MONO, () -> {
            if (asSource) {
                source(debugger, requireNonNull(assembly));
            } else {
                disassembly(debugger);
            }
        });
        ImGui.endChild();
        debugging.revealed();
    }

    private void index(Assembly assembly) {
        if (!assembly.equals(indexed)) {
            indexed = assembly;
            instructionsByLine = assembly.instructionsByLine();
            aliases = assembly.aliasesAt(0).keySet();
        }
    }

    private void source(Debugger debugger, Assembly assembly) {
        Widgets.rows(
                assembly.source().lineCount(),
                debugging.toReveal() < 0 ? -1 : assembly.lineOf(debugging.toReveal()) - 1,
                index -> {
                    int line = index + 1;
                    List<Integer> addresses = instructionsByLine.getOrDefault(line, List.of());
                    row(
                            debugger,
                            "%4d".formatted(line),
                            assembly.source().line(line).replace("\t", "  "),
                            addresses,
                            () -> debugger.add(Breakpoints.Kind.LINE, Integer.toString(line), ""));
                });
    }

    private void disassembly(Debugger debugger) {
        Memory memory = debugger.now().memory();
        int odd = (debugger.isRunning() ? 0 : debugger.now().pc()) & 1;
        Widgets.rows(
                Math.min(memory.size(), CODE_BYTES) / 2,
                debugging.toReveal() < 0 ? -1 : debugging.toReveal() / 2,
                index -> {
                    int address = 2 * index + odd;
                    String label = debugger.vocabulary().label(address);
                    boolean operand = address != debugger.now().pc()
                            && debugger.timeline()
                                            .cpu()
                                            .decode(memory.word(address - 2))
                                            .length()
                                    > 2;
                    String statement = operand ? "" : debugger.vocabulary().statement(memory, address);
                    row(
                            debugger,
                            Hex.digits(address, 4) + " " + Hex.digits(memory.word(address), 4),
                            label.isEmpty() ? statement : "%-24s # %s".formatted(statement, label),
                            List.of(address),
                            () -> debugger.add(Breakpoints.Kind.ADDRESS, Hex.address(address), ""));
                });
    }

    private void row(Debugger debugger, String number, String text, List<Integer> addresses, Runnable addBreakpoint) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float height = Widgets.rowHeight();
        float letter = ImGui.calcTextSizeX("0000000000") / 10;
        float gutter = Widgets.em(1.1) + letter * number.length() + Widgets.em(0.3);
        String shown = text.substring(0, Math.min(text.length(), MAX_COLUMNS));
        float width = Math.max(ImGui.getContentRegionAvailX() - gutter, letter * (shown.length() + 2));
        ImDrawList list = ImGui.getWindowDrawList();
        boolean current =
                !debugger.isRunning() && addresses.contains(debugger.now().pc());
        boolean stops = addresses.stream().anyMatch(debugger.breakpoints()::isAt);
        if (current
                || (!debugging.cursor().isEmpty()
                        && addresses.contains(debugging.cursor().get(0)))) {
            list.addRectFilled(
                    x, y, x + gutter + width, y + height, Widgets.color(current ? Theme.SELECTED : Theme.RAISED, 0.65));
        }
        Profile profile = debugging.profile(debugger);
        list.addRectFilled(
                x + gutter,
                y,
                x + gutter + Widgets.em(0.25),
                y + height,
                Widgets.color(
                        Theme.WARM,
                        addresses.stream().mapToDouble(profile::heat).max().orElse(0)));
        if (ImGui.invisibleButton("gutter", gutter, height)
                && !addresses.isEmpty()
                && !debugger.breakpoints()
                        .remove(point -> point.kind() != Breakpoints.Kind.WATCH
                                && !Collections.disjoint(point.addresses(), addresses))) {
            debugging.attempt(active -> addBreakpoint.run());
        }
        if (stops || (ImGui.isItemHovered() && !addresses.isEmpty())) {
            list.addCircleFilled(
                    x + Widgets.em(0.5),
                    y + height / 2,
                    Widgets.em(0.33),
                    Widgets.color(Theme.DANGER, stops ? 1 : 0.4));
        }
        list.addText(
                x + Widgets.em(1.1),
                y + Widgets.em(0.06),
                Widgets.color(addresses.isEmpty() ? Theme.FAINT : Theme.MUTED),
                number);
        ImGui.sameLine(0, 0);
        if (ImGui.invisibleButton("text", Math.max(1, width), height)) {
            debugging.select(addresses);
        }
        if (ImGui.isItemHovered() && !addresses.isEmpty()) {
            Widgets.tooltip(manual(debugger, current ? debugger.now().pc() : addresses.get(0), current));
        }
        String before = "";
        for (Matcher piece = PIECE.matcher(Letters.need(shown)); piece.find(); before = piece.group()) {
            list.addText(
                    x + gutter + letter * (piece.start() + 1),
                    y + Widgets.em(0.06),
                    Widgets.color(color(piece.group(), before)),
                    piece.group());
        }
    }

    private static String manual(Debugger debugger, int address, boolean isNext) {
        Instruction instruction =
                debugger.timeline().cpu().decode(debugger.now().memory().word(address));
        Row row = instruction.op().row();
        return Hex.address(address) + "  " + row.pattern() + "  " + instruction + "\n" + row.meaning()
                + row.quirks().stream()
                        .map(quirk -> "\n" + quirk + " is "
                                + debugger.timeline().cpu().quirks().get(quirk) + ".")
                        .collect(Collectors.joining())
                + (isNext ? "\n\nThe next step:\n  " + String.join("\n  ", Changes.ofNextStep(debugger)) : "");
    }

    private int color(String word, String before) {
        if (word.startsWith("#")) {
            return Theme.MUTED;
        } else if (word.startsWith("\"")) {
            return STRING;
        } else if (before.equals(":") || word.equals(":")) {
            return Theme.WARM;
        } else if (Symbols.registerNumber(word) >= 0 || aliases.contains(word) || word.equals("i")) {
            return STRING;
        } else if (Symbols.KEYWORDS.contains(word)) {
            return Theme.ACCENT;
        }
        return word.matches("[-+]?\\d\\w*") ? NUMBER : Theme.TEXT;
    }
}

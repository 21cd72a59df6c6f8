package chip8.desktop.debugger;

import chip8.core.Memory;
import chip8.core.text.Hex;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiInputTextFlags;
import imgui.flag.ImGuiKey;
import imgui.type.ImString;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The Code panel's search box and its list of labels. Each gives the row to go to, or -1. */
final class CodeFinder {
    private static final String LABELS = "Go to label";

    private final ImString query = new ImString(200);
    private final ImString labelFilter = new ImString(200);
    private Pattern pattern = containing("");
    private boolean missing;

    /** Typing finds the first match from a row on; Enter finds the next, and with Shift the one before. */
    int search(Listing listing, Memory memory, int from, float width) {
        String before = query.get();
        ImGui.setNextItemWidth(width);
        ImGui.pushStyleColor(ImGuiCol.Text, Widgets.color(missing ? Theme.DANGER : Theme.TEXT));
        boolean edited = ImGui.inputTextWithHint("##search", "Search", query, ImGuiInputTextFlags.AutoSelectAll);
        ImGui.popStyleColor();
        Widgets.tooltip(missing ? "Not found" : "Enter finds the next match, Shift+Enter the one before");
        boolean entered = ImGui.isItemDeactivated()
                && (ImGui.isKeyPressed(ImGuiKey.Enter) || ImGui.isKeyPressed(ImGuiKey.KeypadEnter));
        if (entered) {
            ImGui.setKeyboardFocusHere(-1);
        } else if (!edited || before.equals(query.get())) {
            return -1;
        }
        pattern = containing(query.get());
        int step = entered && ImGui.getIO().getKeyShift() ? -1 : 1;
        int row = query.isEmpty() ? -1 : find(listing, memory, pattern, entered ? from + step : from, step);
        missing = row < 0 && query.isNotEmpty();
        return row;
    }

    /** The first row that matches, going round the end if need be. */
    static int find(Listing listing, Memory memory, Pattern wanted, int from, int step) {
        return IntStream.range(0, listing.size())
                .map(distance -> Math.floorMod(from + step * distance, listing.size()))
                .filter(row -> wanted.matcher(listing.line(row, memory).text()).find())
                .findFirst()
                .orElse(-1);
    }

    static Pattern containing(String text) {
        return Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    List<MatchResult> matchesIn(String text) {
        return query.isEmpty() ? List.of() : pattern.matcher(text).results().toList();
    }

    static float labelButtonWidth() {
        return Widgets.buttonWidth(LABELS);
    }

    int chooseLabel(Listing listing, Map<String, Integer> labels) {
        if (ImGui.button(LABELS)) {
            labelFilter.clear();
            ImGui.openPopup("labels");
        }
        if (!ImGui.beginPopup("labels")) {
            return -1;
        }
        if (ImGui.isWindowAppearing()) {
            ImGui.setKeyboardFocusHere();
        }
        ImGui.setNextItemWidth(Widgets.em(20));
        boolean entered =
                ImGui.inputTextWithHint("##label", "Part of a name", labelFilter, ImGuiInputTextFlags.EnterReturnsTrue);
        List<String> names = matching(labels.keySet(), labelFilter.get());
        String chosen = entered && !names.isEmpty() ? names.get(0) : null;
        ImGui.beginChild("names", Widgets.em(20), Math.min(Widgets.em(16), Widgets.height() / 2));
        for (String name : names) {
            if (Widgets.link(name, Theme.TEXT, name, Hex.address(labels.getOrDefault(name, 0)))) {
                chosen = name;
            }
        }
        if (names.isEmpty()) {
            Widgets.text(Theme.MUTED, "No such label");
        }
        ImGui.endChild();
        if (chosen != null || entered || ImGui.isKeyPressed(ImGuiKey.Escape)) {
            ImGui.closeCurrentPopup();
        }
        ImGui.endPopup();
        return chosen == null ? -1 : listing.rowOfLabel(chosen, labels.getOrDefault(chosen, 0));
    }

    /** In alphabetical order, with those that begin with the text first. */
    static List<String> matching(Set<String> names, String text) {
        Pattern wanted = containing(text.strip());
        return names.stream()
                .filter(wanted.asPredicate())
                .sorted(Comparator.comparing(
                                (String name) -> !wanted.matcher(name).lookingAt())
                        .thenComparing(String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}

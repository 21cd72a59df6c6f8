package chip8.desktop.widgets;

import imgui.ImGui;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Text in which the names of keys are drawn as keys. */
public final class KeyCaps {
    private static final String MARK = "\u001F";
    private static final Pattern WORD = Pattern.compile(MARK + ".*?" + MARK + "|[^ " + MARK + "]+");
    private static final double PADDING = 0.4;

    private KeyCaps() {}

    /** Makes a name into a key, within a text for {@link #phrases}. */
    public static String mark(String name) {
        return MARK + name + MARK;
    }

    /** Phrases side by side. One that does not fit begins a new line. */
    public static void phrases(List<String> phrases) {
        for (int index = 0; index < phrases.size(); index++) {
            String phrase = phrases.get(index);
            if (index > 0) {
                keepLineIfFits(widthOf(phrase), Widgets.em(1.2));
            }
            phrase(phrase);
        }
    }

    private static List<String> words(String phrase) {
        return WORD.matcher(phrase).results().map(MatchResult::group).toList();
    }

    private static float widthOf(String text) {
        long marks = text.chars().filter(letter -> letter == MARK.charAt(0)).count();
        return ImGui.calcTextSizeX(text.replace(MARK, "")) + marks * Widgets.em(PADDING);
    }

    private static void phrase(String phrase) {
        List<String> words = words(phrase);
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            if (index > 0) {
                keepLineIfFits(widthOf(word), Widgets.em(0.3));
            }
            word(word);
        }
    }

    private static void keepLineIfFits(float width, float gap) {
        ImGui.sameLine(0, Math.round(gap));
        if (ImGui.getContentRegionAvailX() < width) {
            ImGui.newLine();
        }
    }

    private static void word(String word) {
        boolean isKey = word.startsWith(MARK);
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = widthOf(word);
        float height = Math.round(Widgets.em(1.4));
        if (isKey) {
            ImGui.getWindowDrawList()
                    .addRectFilled(x, y, x + width, y + height, Widgets.color(Theme.HOVER), Widgets.em(0.25));
        }
        Widgets.paint(
                x + (isKey ? Widgets.em(PADDING) : 0),
                y + Widgets.em(0.2),
                Float.MAX_VALUE,
                Theme.TEXT,
                word.replace(MARK, ""));
        ImGui.dummy(width, height);
    }
}

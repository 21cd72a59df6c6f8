package chip8.desktop.debugger;

import chip8.desktop.fonts.Letters;
import chip8.desktop.widgets.Theme;
import chip8.desktop.widgets.Widgets;
import chip8.octo.Symbols;
import imgui.ImGui;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paints a line of Octo, each word in the colour of its kind. */
final class SyntaxColors {
    private static final Pattern PIECE = Pattern.compile("#.*|\"[^\"]*\"?|[^\\s#\"]+");
    private static final int NUMBER = 0xC9A6F5;
    private static final int STRING = 0x9BD67E;

    private final Set<String> aliases;

    SyntaxColors(Set<String> aliases) {
        this.aliases = aliases;
    }

    void paint(float x, float y, float letterWidth, String text) {
        String before = "";
        for (Matcher piece = PIECE.matcher(Letters.need(text)); piece.find(); before = piece.group()) {
            ImGui.getWindowDrawList()
                    .addText(
                            x + letterWidth * piece.start(),
                            y,
                            Widgets.color(color(piece.group(), before)),
                            piece.group());
        }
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

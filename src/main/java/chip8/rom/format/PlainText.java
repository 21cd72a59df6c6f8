package chip8.rom.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.UnusableException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Refuses text that would otherwise be run as if it were code. */
final class PlainText {
    /** Every jump begins with such a byte, so hardly a program is without one. A DOS file may end in Ctrl-Z. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1B-\\x1F]|\\x1A(?!\\x1A|\\z)");

    private static final Pattern WORD = Pattern.compile("(\\p{L}{3}|\\p{XDigit}{4})[,.:!]?\\s");
    private static final int SHORTEST_TEXT = 8;
    private static final int LONGEST_ROM_WITHOUT_JUMP = 64;

    private static final Pattern CHIPPER_DIRECTIVE = Pattern.compile(
            "(?im)^\\h*+(option\\h++(binary|chip8|chip48|schip1[01]|hpasc|hpbin)|align\\h++o(n|ff))\\b");
    private static final Pattern MNEMONIC = Pattern.compile("(?im)^\\h*+(\\w++:?\\h*+)?"
            + "\\b((ld|mov|mvi|add|se|sne|skeq|skne|drw|draw|sprite|rnd|rand)\\h++(v\\p{XDigit}|i)\\h*+,"
            + "|(cls|ret|rts|(jp|jmp|call|jsr)\\h++[#$]?\\w++)\\h*+(;|$))");
    private static final int MNEMONICS_IN_A_SOURCE = 2;

    private PlainText() {}

    static boolean hasNoControls(String text) {
        return !CONTROL.matcher(text).find();
    }

    /** Throws if the text is in an assembly language other than Octo. */
    static void refuseOtherDialects(String file, String text) {
        boolean chipper = CHIPPER_DIRECTIVE.matcher(text).find();
        if (chipper
                || MNEMONIC.matcher(text)
                        .results()
                        .skip(MNEMONICS_IN_A_SOURCE - 1)
                        .findAny()
                        .isPresent()) {
            throw new UnusableException(file + " is assembly text " + (chipper ? "for" : "in the style of")
                    + " Chipper, not a ROM; chip8 assembles only Octo, so build it with its own assembler first");
        }
    }

    /** Throws if the bytes, which decode to this text, are text of any kind. */
    static void refuse(String file, byte[] bytes, String text) {
        if (!hasNoControls(text)) {
            return;
        }
        refuseOtherDialects(file, text);
        boolean mostlyAscii = text.chars().filter(character -> character > '~').count() * 10 <= text.length();
        boolean readable = mostlyAscii || Arrays.equals(text.getBytes(UTF_8), bytes);
        boolean wordy = text.length() >= SHORTEST_TEXT && WORD.matcher(text).find();
        if (readable && (wordy || text.length() > LONGEST_ROM_WITHOUT_JUMP)) {
            throw new UnusableException(file + " is plain text, not a ROM; an Octo source would have ': main'");
        }
    }
}

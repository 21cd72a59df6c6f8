package chip8.play;

import chip8.core.Platform;
import chip8.core.Platforms;
import chip8.core.spec.Feature;
import chip8.core.text.Hex;
import chip8.io.Numbers;
import chip8.io.UnusableException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scripted key press: the key is down for {@code hold} frames, from frame {@code first}. */
public record Press(int key, long first, long hold) {
    private static final Pattern SYNTAX = Pattern.compile("(?:0[xX])?(1?\\p{XDigit})@(\\w+)(?:\\+(\\w+))?");

    /** Reads {@code KEY@FRAME+HOLD}. */
    public static Press parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not KEY@FRAME+HOLD with a key from 0 to F, such as A@60+5 (CHIP-8X's second keypad is 10 to 1F)");
        }
        return new Press(
                Integer.parseInt(parts.group(1), 16),
                Numbers.parse(parts.group(2), 0, Integer.MAX_VALUE),
                parts.group(3) == null ? 1 : Numbers.parse(parts.group(3), 1, Integer.MAX_VALUE));
    }

    /** Refuses a script that presses a key which the platform lacks. */
    public static void requireKeys(List<Press> script, Platform platform) {
        for (Press press : script) {
            if (press.key >= platform.keyCount()) {
                throw new UnusableException("--press: key " + Hex.digits(press.key, 1) + " is on the second keypad of "
                        + Platforms.with(Feature.CHIP8X) + "; " + platform + " has the keys 0 to F");
            }
        }
    }

    /** The keypad in a frame of a script. */
    public static int keysAt(List<Press> script, long frame) {
        int keys = 0;
        for (Press press : script) {
            keys |= frame >= press.first && frame < press.first + press.hold ? 1 << press.key : 0;
        }
        return keys;
    }

    /** The script that gives these keypads for so many frames, in the order in which its presses begin. */
    public static List<Press> allIn(LongToIntFunction keysInFrame, long frames) {
        List<Press> presses = new ArrayList<>();
        for (int key = 0; key < Integer.SIZE; key++) {
            int held = 0;
            for (long frame = 0; frame <= frames; frame++) {
                if (frame < frames && (keysInFrame.applyAsInt(frame) >> key & 1) != 0) {
                    held++;
                } else if (held > 0) {
                    presses.add(new Press(key, frame - held, held));
                    held = 0;
                }
            }
        }
        presses.sort(Comparator.comparingLong(Press::first));
        return presses;
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return Hex.digits(key, 1) + "@" + first + "+" + hold;
    }
}

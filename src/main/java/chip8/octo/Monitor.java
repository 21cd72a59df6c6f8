package chip8.octo;

import chip8.core.State;
import chip8.core.text.Hex;
import java.util.PrimitiveIterator;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a {@code :monitor} shows: bytes from an address, or from a register upwards.
 *
 * @param format text with fields such as {@code %2i}; or empty, for {@code length} bytes in hex
 */
public record Monitor(String name, boolean ofRegisters, int base, int length, String format) {
    private static final Pattern FIELD = Pattern.compile("%([1-9]\\d{0,3})?([bcix])");
    private static final int MAX_BYTES_SHOWN = 256;

    static boolean isFormat(String text) {
        return !FIELD.matcher(text).replaceAll("").contains("%");
    }

    /** The number of bytes that it reads. */
    public int size() {
        return format.isEmpty()
                ? length
                : FIELD.matcher(format).results().mapToInt(Monitor::sizeOf).sum();
    }

    private static int sizeOf(MatchResult field) {
        return field.group(1) == null ? 1 : Integer.parseInt(field.group(1));
    }

    public String render(State state) {
        PrimitiveIterator.OfInt bytes = IntStream.iterate(base, at -> at + 1)
                .map(at ->
                        ofRegisters ? state.v().get(at & 0xF) : state.memory().get(at))
                .iterator();
        if (format.isEmpty()) {
            StringJoiner digits = new StringJoiner(" ", "", length > MAX_BYTES_SHOWN ? " ..." : "");
            for (int shown = 0; shown < Math.min(length, MAX_BYTES_SHOWN); shown++) {
                digits.add(Hex.digits(bytes.nextInt(), 2));
            }
            return digits.toString();
        }
        return FIELD.matcher(format)
                .replaceAll(field -> Matcher.quoteReplacement(field(field.group(2), sizeOf(field), bytes)));
    }

    private static String field(String kind, int size, PrimitiveIterator.OfInt bytes) {
        StringBuilder text = new StringBuilder(kind.equals("x") ? "0x" : "");
        long number = 0;
        for (int read = 0; read < size; read++) {
            int value = bytes.nextInt();
            number = number << 8 | value;
            text.append(
                    switch (kind) {
                        case "b" -> Hex.bits(value);
                        case "c" -> Character.toString(value >= ' ' && value < 0x7F ? value : '.');
                        default -> Hex.digits(value, 2);
                    });
        }
        return kind.equals("i") ? Long.toString(number) : text.toString();
    }
}

package chip8.octo;

import org.jspecify.annotations.Nullable;

/**
 * A word, a string or a number, and where it stands.
 *
 * @param number its value, or NaN if it is no number
 * @param call the use of the macro whose body it comes from
 */
record Token(
        String text,
        double number,
        int start,
        int end,
        @Nullable Call call) {
    private static final int LONGEST_QUOTED = 60;

    /** A use of a macro, so many levels deep in other macros. */
    record Call(Token name, int depth) {}

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    boolean is(String word) {
        return text.equals(word);
    }

    Token within(Call use) {
        return new Token(text, number, start, end, use);
    }

    Token withNumber(int value) {
        return new Token(Integer.toString(value), value, start, end, call);
    }

    /** As a message quotes it. */
    @Override
    public String toString() {
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
    }
}

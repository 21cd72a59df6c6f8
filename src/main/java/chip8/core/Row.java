package chip8.core;

import chip8.core.spec.Effect;
import chip8.core.spec.Feature;
import chip8.core.spec.Flow;
import java.util.List;

/**
 * What the instruction table says about an instruction. In both syntaxes, operands stand in braces.
 *
 * @param pattern four nibbles, of which X, Y and N are operands
 * @param otherName the mnemonic that some documents use, or nothing
 */
@Internal
public record Row(
        String pattern,
        Feature feature,
        String octo,
        String classic,
        String otherName,
        String meaning,
        Flow flow,
        List<Effect> effects,
        List<Quirk> quirks) {

    static Row of(String pattern, Feature feature, String octo, String classic) {
        return new Row(pattern, feature, octo, classic, "", "", Flow.NEXT, List.of(), List.of());
    }

    Row alias(String name) {
        return new Row(pattern, feature, octo, classic, name, meaning, flow, effects, quirks);
    }

    Row says(String sentence) {
        return new Row(pattern, feature, octo, classic, otherName, sentence, flow, effects, quirks);
    }

    Row goes(Flow where) {
        return new Row(pattern, feature, octo, classic, otherName, meaning, where, effects, quirks);
    }

    Row changes(Effect... parts) {
        return new Row(pattern, feature, octo, classic, otherName, meaning, flow, List.of(parts), quirks);
    }

    Row varies(Quirk... with) {
        return new Row(pattern, feature, octo, classic, otherName, meaning, flow, effects, List.of(with));
    }

    /** The bytes that the instruction takes. */
    public int length() {
        return octo.contains("{NNNN}") ? 4 : 2;
    }

    /** The word with all operands zero. */
    public int fixedBits() {
        int bits = 0;
        for (int at = 0; at < 4; at++) {
            bits = bits << 4 | Math.max(0, Character.digit(pattern.charAt(at), 16));
        }
        return bits;
    }

    int operandMask() {
        int mask = 0;
        for (int at = 0; at < 4; at++) {
            mask = mask << 4 | (Character.digit(pattern.charAt(at), 16) < 0 ? 0xF : 0);
        }
        return mask;
    }
}

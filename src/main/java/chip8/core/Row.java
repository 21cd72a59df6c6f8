package chip8.core;

import chip8.core.spec.Cost;
import chip8.core.spec.Effect;
import chip8.core.spec.Encoding;
import chip8.core.spec.Feature;
import chip8.core.spec.Flow;
import chip8.core.spec.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What the instruction table says about an instruction. In both syntaxes, operands stand in braces. */
@Internal
public final class Row {
    /** Another pattern, undefined on paper, that platforms with a feature run as this instruction. */
    public record Variant(Feature feature, Encoding encoding) {}

    /** The Octo syntax of an instruction for which Octo's language has no statement. */
    public static final String BYTES = "{HH} {LL}";

    private final Encoding encoding;
    private final Feature feature;
    private final String octo;
    private final String classic;

    // Set only while the table is being written, by the methods that are not public.
    private String otherName = "";
    private String meaning = "";
    private Flow flow = Flow.NEXT;
    private Span reads = Span.NONE;
    private Span writes = Span.NONE;
    private List<Effect> effects = List.of();
    private List<Quirk> quirks = List.of();
    private Cost cost = Cost.NONE;
    private boolean documented = true;
    private final List<Variant> variants = new ArrayList<>();

    private Row(Encoding encoding, Feature feature, String octo, String classic) {
        this.encoding = encoding;
        this.feature = feature;
        this.octo = octo;
        this.classic = classic;
    }

    /** The pattern gives the operands and the length: X and Y are registers, and a run of Ns is a constant. */
    static Row of(String pattern, Feature feature, String octo, String classic) {
        return new Row(Encoding.of(pattern), feature, octo, classic);
    }

    Row alias(String name) {
        otherName = name;
        return this;
    }

    Row says(String sentence) {
        meaning = sentence;
        return this;
    }

    Row goes(Flow where) {
        flow = where;
        return this;
    }

    Row reads(Span memory) {
        reads = memory;
        return this;
    }

    Row writes(Span memory) {
        writes = memory;
        return this;
    }

    Row changes(Effect... parts) {
        effects = List.of(parts);
        return this;
    }

    Row varies(Quirk... with) {
        quirks = List.of(with);
        return this;
    }

    /** In a COSMAC VIP's machine cycles, after the fetch. */
    Row costs(int cycles) {
        return costs(cycles, 0, Cost.Per.NOTHING);
    }

    Row costs(int cycles, int extra, Cost.Per per) {
        cost = new Cost(cycles, extra, per);
        return this;
    }

    Row alsoAs(Feature where, String... patterns) {
        for (String pattern : patterns) {
            variants.add(new Variant(where, Encoding.of(pattern)));
        }
        return this;
    }

    Row undocumented() {
        documented = false;
        return this;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** That of the first word. */
    public String pattern() {
        return encoding.pattern().substring(0, 4);
    }

    /** In bytes. */
    public int length() {
        return encoding.length();
    }

    public Feature feature() {
        return feature;
    }

    public String octo() {
        return octo;
    }

    public String classic() {
        return classic;
    }

    /** The mnemonic that some documents use instead, or nothing. */
    public String otherName() {
        return otherName;
    }

    public String meaning() {
        return meaning;
    }

    public Flow flow() {
        return flow;
    }

    public Span memoryRead() {
        return reads;
    }

    public Span memoryWritten() {
        return writes;
    }

    public List<Effect> effects() {
        return effects;
    }

    public List<Quirk> quirks() {
        return quirks;
    }

    public Cost cost() {
        return cost;
    }

    /** False for words that a machine happens to accept, and that no author writes on purpose. */
    public boolean isDocumented() {
        return documented;
    }

    public List<Variant> variants() {
        return Collections.unmodifiableList(variants);
    }
}

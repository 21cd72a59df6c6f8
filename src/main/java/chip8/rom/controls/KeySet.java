package chip8.rom.controls;

import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some of the CHIP-8 keys, as a value: bit N stands for key N. */
public record KeySet(int bits) implements Iterable<Integer> {
    public static final KeySet NONE = new KeySet(0);
    public static final KeySet ALL = new KeySet(0xFFFF);
    static final KeySet DIGITS = new KeySet(0x3FF);

    public static KeySet of(Collection<Integer> keys) {
        return where(keys::contains);
    }

    /** Those of the first keypad for which a test holds. */
    static KeySet where(IntPredicate test) {
        return new KeySet(IntStream.range(0, Keypads.KEYS)
                .filter(test)
                .map(key -> 1 << key)
                .sum());
    }

    public boolean has(int key) {
        return key >= 0 && (bits >> key & 1) != 0;
    }

    boolean hasAll(KeySet others) {
        return others.minus(this).isEmpty();
    }

    boolean hasAny(KeySet others) {
        return (bits & others.bits) != 0;
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public int size() {
        return Integer.bitCount(bits);
    }

    KeySet plus(KeySet others) {
        return new KeySet(bits | others.bits);
    }

    public KeySet minus(KeySet others) {
        return new KeySet(bits & ~others.bits);
    }

    KeySet filter(IntPredicate test) {
        return where(key -> has(key) && test.test(key));
    }

    /** Whether it is the digits from 0 or 1 up to 3 or more. With six or more, a few keys to enter or rub out may go. */
    boolean isRunOfDigits() {
        KeySet digits = filter(key -> key > 0 && key <= 9);
        boolean hasNoGap = digits.bits == (2 << digits.size()) - 2;
        return hasNoGap && digits.size() >= 3 && minus(DIGITS).size() <= (digits.size() < 6 ? 0 : 3);
    }

    /** The lowest first. */
    public Stream<Integer> stream() {
        return IntStream.range(0, Integer.SIZE).filter(this::has).boxed();
    }

    @Override
    public Iterator<Integer> iterator() {
        return stream().iterator();
    }

    @Override
    public String toString() {
        return stream().map(key -> Hex.digits(key, 1)).collect(Collectors.joining(" "));
    }
}

package chip8.jit.fold;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a draft that compiled code keeps in a local variable. Numbers 0 to 15 are V0 to VF. */
public record LocalRegister(int number) implements Comparable<LocalRegister> {
    private static final int FIRST_FIELD = 16;
    private static final List<String> FIELDS = List.of("pc", "i", "depth");

    public static final LocalRegister PC = new LocalRegister(FIRST_FIELD);
    public static final int COUNT = FIRST_FIELD + FIELDS.size();

    /** Null for a field of the draft that stays in memory. */
    static @Nullable LocalRegister inField(String name) {
        return FIELDS.contains(name) ? new LocalRegister(FIRST_FIELD + FIELDS.indexOf(name)) : null;
    }

    /** Whether it is an element of {@code Draft.v}. The others are fields. */
    public boolean isV() {
        return number < FIRST_FIELD;
    }

    public String field() {
        return FIELDS.get(number - FIRST_FIELD);
    }

    @Override
    public int compareTo(LocalRegister other) {
        return Integer.compare(number, other.number);
    }
}

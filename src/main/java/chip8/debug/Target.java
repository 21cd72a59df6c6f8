package chip8.debug;

import chip8.core.MachineView;
import chip8.core.text.Hex;
import chip8.io.Numbers;
import chip8.octo.Symbols;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a stop is tied to in one build.
 *
 * @param name how to show it beside its addresses, or nothing
 * @param addresses instructions to stop before, or a run of bytes to watch; none if a register is watched
 * @param register the number of the watched register, or -1
 * @param scope the address at which aliases are looked up
 */
public record Target(String name, List<Integer> addresses, int register, int scope) {
    private static final int MAX_WATCHED_BYTES = 0x10000;

    Target(String name, List<Integer> addresses) {
        this(name, addresses, -1, addresses.get(0));
    }

    static Target of(Breakpoints.Kind kind, String place, Vocabulary vocabulary, MachineView machine, int scope) {
        if (kind == Breakpoints.Kind.LINE) {
            int line = Numbers.parseInt(place, 1, Integer.MAX_VALUE);
            return new Target(vocabulary.lines().describe(line), vocabulary.codeOn(line));
        }
        if (kind == Breakpoints.Kind.WATCH) {
            return watched(place, vocabulary, machine, scope);
        }
        int last = machine.cpu().host() != null ? 0xFFFF : machine.memorySize() - 1;
        return new Target(unlessNumber(place), List.of(MachineReader.address(place, vocabulary, machine, last)));
    }

    private static Target watched(String place, Vocabulary vocabulary, MachineView machine, int scope) {
        int register = Expression.register(place, vocabulary, scope);
        if (register >= 0) {
            return new Target(Symbols.registerNumber(place) < 0 ? place : "", List.of(), register, scope);
        }
        String[] ends = vocabulary.value(place) != null ? new String[] {place} : place.split("\\s*\\.\\.\\s*", 2);
        if (Arrays.asList(ends).contains("")) {
            throw new IllegalArgumentException("a range needs both ends, as in 0x300..0x30F");
        }
        int first = MachineReader.address(ends[0], vocabulary, machine, machine.memorySize() - 1);
        int last = MachineReader.address(ends[ends.length - 1], vocabulary, machine, machine.memorySize() - 1);
        if (last < first) {
            throw new IllegalArgumentException(
                    "the range ends at " + Hex.address(last) + ", before its start at " + Hex.address(first));
        }
        if (last - first >= MAX_WATCHED_BYTES) {
            throw new IllegalArgumentException("a range may have " + MAX_WATCHED_BYTES + " bytes");
        }
        return new Target(
                unlessNumber(place), IntStream.rangeClosed(first, last).boxed().toList());
    }

    private static String unlessNumber(String place) {
        return Character.isDigit(place.charAt(0)) ? "" : place;
    }

    /** As {@code at 0x0204 (main+4)}, {@code at 0x0300..0x0302} or {@code on v3 (score)}. */
    String describe(Breakpoints.Kind kind) {
        String where;
        if (register >= 0) {
            where = "on v" + Hex.digits(register, 1);
        } else if (kind == Breakpoints.Kind.WATCH && addresses.size() > 1) {
            where = "at " + Hex.address(addresses.get(0)) + ".." + Hex.address(addresses.get(addresses.size() - 1));
        } else {
            where = "at " + addresses.stream().map(Hex::address).collect(Collectors.joining(" "));
        }
        return name.isEmpty() ? where : where + " (" + name + ")";
    }
}

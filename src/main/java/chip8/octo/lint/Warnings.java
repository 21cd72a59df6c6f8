package chip8.octo.lint;

import chip8.octo.Assembly;
import chip8.octo.Diagnostic;
import chip8.octo.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The likely bugs of a program that need no run to find. */
public final class Warnings {
    private Warnings() {}

    /** The assembler's warnings and the likely bugs, in the order of the source. */
    public static List<Diagnostic> all(Assembly assembly) {
        List<Diagnostic> warnings = new ArrayList<>(assembly.warnings());
        for (Warning bug : of(assembly)) {
            Statement statement = assembly.statementAt(bug.address());
            if (statement != null) {
                warnings.add(
                        statement.warning(bug.message() + (bug.remedy().isEmpty() ? "" : " (" + bug.remedy() + ")")));
            }
        }
        warnings.sort(Comparator.comparingInt(Diagnostic::start));
        return warnings;
    }

    /** By address, and at most one of a kind for a line. */
    public static List<Warning> of(Assembly assembly) {
        Code code = new Code(assembly);
        Routines routines = new Routines(code);
        Set<String> places = new HashSet<>();
        return Stream.of(
                        new ClobberedFlag(code, routines).warnings(),
                        new StaleIndex(code, routines).warnings(),
                        new TallSprite(code, routines).warnings(),
                        new MissingReturn(code, routines).warnings(),
                        new LeakedCall(code, routines).warnings(),
                        new MisalignedJump(code, routines).warnings(),
                        new PartialThen(code).warnings())
                .flatMap(Function.identity())
                .sorted(Comparator.comparingInt(Warning::address))
                .filter(warning -> places.add(warning.kind() + assembly.lineOf(warning.address())))
                .toList();
    }
}

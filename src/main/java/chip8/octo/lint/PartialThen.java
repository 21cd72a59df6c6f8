package chip8.octo.lint;

import chip8.core.spec.Flow;
import chip8.octo.Statement;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A {@code then}, which skips one instruction, before a macro or a statement that makes several. */
final class PartialThen {
    private static final int MAX_LEVELS = 64;

    private final Code code;

    PartialThen(Code code) {
        this.code = code;
    }

    Stream<Warning> warnings() {
        return code.assembly()
                .instructions()
                .filter(address -> code.at(address).flow() == Flow.SKIP)
                .boxed()
                .flatMap(skip -> check(skip).stream());
    }

    private Optional<Warning> check(int skip) {
        int first = code.rom().after(skip);
        int second = code.rom().after(first);
        if (!code.assembly().isInstruction(second) || code.isOneStatement(skip, first)) {
            return Optional.empty();
        }
        Set<Statement> guarded = statements(first);
        guarded.removeAll(statements(skip));
        guarded.retainAll(statements(second));
        return guarded.stream()
                .reduce((inner, outer) -> outer)
                .map(statement -> new Warning(
                        "partial-then",
                        skip,
                        "'then' guards only the first of the instructions that this '" + statement.word()
                                + "' makes; the rest always run",
                        "Use 'begin' and 'end' in place of 'then'."));
    }

    /** The statement that made an instruction, and then each use of a macro that it lies in. */
    private Set<Statement> statements(int address) {
        Set<Statement> statements = new LinkedHashSet<>();
        Statement statement = code.assembly().statementAt(address);
        while (statement != null && statements.size() < MAX_LEVELS) {
            statements.add(statement);
            statement = statement.macroUse();
        }
        return statements;
    }
}

package chip8.octo;

import chip8.core.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Assembles the Octo language in one pass. This class reads the directives, and hands on the rest. */
public final class Assembler {
    private final Symbols symbols = new Symbols();
    private final Emitter emitter = new Emitter();
    private final Assembly.Notes notes = new Assembly.Notes(new ArrayList<>(), new TreeMap<>(), new ArrayList<>());
    private final Tokens tokens;
    private final Macros macros;
    private final Calculator calculator;
    private final Operands operands;
    private final Structure structure;
    private final Statements statements;

    private Assembler(Source source) {
        tokens = new Tokens(source);
        macros = new Macros(tokens);
        calculator = new Calculator(tokens, symbols, emitter);
        operands = new Operands(tokens, symbols);
        structure = new Structure(tokens, operands, emitter);
        statements = new Statements(tokens, operands, emitter);
    }

    /** The program, or an {@link AssemblyException} for its first error. */
    public static Assembly assemble(Source source) {
        Assembler assembler = new Assembler(source);
        try {
            assembler.readAll();
        } catch (Mistake mistake) {
            throw new AssemblyException(source, assembler.likelyCause(source, mistake));
        }
        return new Assembly(source, assembler.emitter, assembler.symbols, assembler.notes);
    }

    private void readAll() {
        while (tokens.peek() != null) {
            symbols.requireWithinLimit(tokens.last());
            Token word = tokens.next("a statement");
            emitter.statement = word.inPlace();
            statement(word);
        }
        structure.requireClosed();
        if (emitter.jumpsToMain()) {
            Token main = new Token("main", Double.NaN, 0, 0, null);
            if (symbols.value(main) == null) {
                throw new Mistake(main, "the program has no ': main', where it would start");
            }
            emitter.instructions.set(Emitter.START);
            operands.address(main, 0xFFF, address -> emitter.complete(Emitter.START, Op.JUMP, address));
        }
        if (!operands.undefined().isEmpty()) {
            throw undefined(operands.undefined().get(0));
        }
    }

    private Mistake undefined(Token name) {
        return new Mistake(
                name,
                name
                        + (symbols.constants.containsKey(name.text())
                                        || macros.names().contains(name.text())
                                ? " is used before its definition, which only a label may be"
                                : " is never defined" + hint(name)));
    }

    private String hint(Token name) {
        List<String> names = symbols.valueNames();
        Stream.of(symbols.aliases.keySet(), macros.names(), Symbols.KEYWORDS).forEach(names::addAll);
        return Spelling.hint(name.text(), names);
    }

    /** A misspelt keyword reads as a call, and the error only shows in what follows it on the line. */
    private Mistake likelyCause(Source source, Mistake mistake) {
        for (Token name : operands.undefined()) {
            if (name.end() < mistake.token.start()
                    && source.lineAt(name.start()) == source.lineAt(mistake.token.start())) {
                return hint(name).isEmpty() ? mistake : new Mistake(name, name + " is not defined" + hint(name));
            }
        }
        return mistake;
    }

    private void statement(Token word) {
        if (word.isNumber()) {
            emitter.octet(operands.octet(word));
        } else if (!directive(word)
                && !macros.expand(word)
                && !structure.statement(word)
                && !statements.statement(word)) {
            if (symbols.register(word) >= 0) {
                statements.assignment(symbols.register(word));
            } else if (Symbols.KEYWORDS.contains(word.text())) {
                throw new Mistake(word, "a statement cannot begin with " + word);
            } else {
                statements.withAddress(Op.CALL, word);
            }
        }
    }

    private boolean directive(Token word) {
        switch (word.text()) {
            case ":" -> label(0);
            case ":next" -> label(1);
            case ":alias" -> alias(operands.name());
            case ":const" -> constant(operands.name());
            case ":calc" -> calculation(operands.name());
            case ":macro" -> macros.defineMacro(operands.name());
            case ":stringmode" -> macros.defineStringMode(operands.name());
            case ":unpack" -> unpack();
            case ":byte" -> emitter.octet(tokens.nextIs("{") ? calculated() : operands.octet());
            case ":org" -> emitter.moveTo(tokens.nextIs("{") ? calculated() : Calculator.toInt(operands.constant()));
            case ":pointer" -> {
                if (tokens.nextIs("{")) {
                    emitter.word(calculated());
                } else {
                    statements.pointer();
                }
            }
            case ":call" -> {
                if (tokens.nextIs("{")) {
                    emitter.instruction(Op.CALL, calculated());
                } else {
                    statements.withAddress(Op.CALL, tokens.next("an address"));
                }
            }
            case ":assert" -> assertion(word);
            case ":breakpoint" ->
                notes.breakpoints().put(emitter.here(), tokens.text("a name").text());
            case ":monitor" -> monitor();
            case ":proto" -> tokens.next("a name");
            default -> {
                return false;
            }
        }
        return true;
    }

    private int calculated() {
        return Calculator.toInt(calculator.braced());
    }

    private void label(int offset) {
        Token name = operands.name();
        int address = emitter.here() + offset;
        if (name.is("main") && (address == Emitter.START || address == Emitter.START + 2)) {
            emitter.dropJumpToMain();
            address = Emitter.START;
        }
        operands.defineLabel(name, address);
    }

    private void alias(Token name) {
        if (symbols.labels.containsKey(name.text())) {
            throw new Mistake(name, name + " is already a label");
        }
        double register = tokens.nextIs("{") ? calculator.braced() : operands.register();
        if (!(register >= 0 && register < 16)) {
            throw new Mistake(name, "an alias stands for a register from 0 to 15, not " + (long) register);
        }
        symbols.aliases.put(name.text(), (int) register);
        notes.aliases().add(new Assembly.Alias(name.text(), (int) register, emitter.here()));
    }

    private void constant(Token name) {
        if (symbols.constants.containsKey(name.text())) {
            throw new Mistake(name, name + " is already defined");
        }
        symbols.constants.put(name.text(), operands.constant());
    }

    private void calculation(Token name) {
        if (symbols.calculated.add(name.text()) && symbols.constants.containsKey(name.text())) {
            throw new Mistake(name, name + " is a ':const'; only names made by ':calc' can change");
        }
        symbols.constants.put(name.text(), calculator.braced());
    }

    private void unpack() {
        boolean wide = tokens.take("long");
        int at = emitter.here();
        emitter.instruction(
                Op.SET_BYTE, symbols.aliases.getOrDefault("unpack-hi", 0), wide ? 0 : operands.upTo(15) << 4);
        emitter.instruction(Op.SET_BYTE, symbols.aliases.getOrDefault("unpack-lo", 1), 0);
        operands.address(tokens.next("an address"), wide ? 0xFFFF : 0xFFF, address -> {
            emitter.patch(at, address >> 8);
            emitter.patch(at + 2, address & 0xFF);
        });
    }

    private void assertion(Token word) {
        String message =
                tokens.nextIs("{") ? "" : ": " + tokens.text("a message").text();
        double value = calculator.braced();
        if (value == 0 || Double.isNaN(value)) {
            throw new Mistake(word, "the assertion does not hold" + message);
        }
    }

    private void monitor() {
        boolean ofRegisters = operands.registerFollows();
        int base = ofRegisters ? operands.register() : operands.upTo(0xFFFF);
        String name = tokens.last().text();
        Token next = tokens.peek();
        if (next == null || !next.text().contains("%")) {
            notes.monitors().add(new Monitor(name, ofRegisters, base, operands.upTo(ofRegisters ? 16 : 0xFFFF), ""));
        } else if (Monitor.isFormat(next.text())) {
            notes.monitors()
                    .add(new Monitor(
                            name, ofRegisters, base, 0, tokens.next("a format").text()));
        } else {
            throw new Mistake(next, "a field of a format is %, an optional number of bytes, and one of b, c, i or x");
        }
    }
}

package chip8.build.sm83;

import chip8.core.text.Hex;
import chip8.gameboy.Image;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Assembles SM83 source in two passes, with the CPU's own table. Besides instructions and what the {@link Sm83Preprocessor} expands,
 * a line can hold:
 *
 * <pre>
 * Name:  .name:       a label; one with a dot belongs to the last one without
 * NAME equ VALUE      a constant
 * org ADDRESS         where to go on; above the ROM there can only be labels and ds
 * align BYTES         on to the next multiple
 * ds COUNT            room, left at 0
 * db, dw VALUE, ...   bytes; words
 * table COUNT, VALUE  the value's low byte for each n from 0 to COUNT - 1
 * </pre>
 */
public final class Sm83Assembler {
    private static final Pattern LABEL = Pattern.compile("([\\w.]+):(.*)");
    private static final Pattern CONSTANT = Pattern.compile("(\\w+)\\s+equ\\s(.*)");

    private final Map<String, Integer> symbols = new TreeMap<>();
    private final byte[] rom = new byte[Image.SIZE];
    private boolean lastPass;
    private int address;
    private String scope = "";

    private Sm83Assembler() {}

    /** The function gives the text of the file with a name. */
    public static Image assemble(String file, UnaryOperator<String> files) {
        List<Line> lines = Sm83Preprocessor.expand(file, files);
        Sm83Assembler assembler = new Sm83Assembler();
        assembler.pass(lines);
        assembler.lastPass = true;
        assembler.pass(lines);
        return new Image(assembler.rom, assembler.symbols);
    }

    private void pass(List<Line> lines) {
        address = 0;
        for (Line line : lines) {
            try {
                read(line);
            } catch (IllegalArgumentException problem) {
                throw line.error(String.valueOf(problem.getMessage()));
            }
        }
    }

    private void read(Line line) {
        Matcher label = LABEL.matcher(line.text());
        Matcher constant = CONSTANT.matcher(line.text());
        if (label.matches()) {
            scope = label.group(1).startsWith(".") ? scope : label.group(1);
            define(label.group(1), address);
            statement(line.with(label.group(2)));
        } else if (constant.matches()) {
            define(constant.group(1), value(constant.group(2)));
        } else {
            statement(line);
        }
    }

    private void statement(Line line) {
        switch (line.firstWord()) {
            case "" -> {}
            case "org" -> advanceTo(value(line.rest()));
            case "align" -> advanceTo(address + Math.floorMod(-address, value(line.rest())));
            case "ds" -> advanceTo(address + value(line.rest()));
            case "db" -> line.arguments().forEach(text -> emitData(text, 1));
            case "dw" -> line.arguments().forEach(text -> emitData(text, 2));
            case "table" -> emitTable(line.arguments());
            default -> emitInstruction(line.text());
        }
    }

    private void advanceTo(int next) {
        if (next < address) {
            throw new IllegalArgumentException("what comes before reaches " + Hex.address(address));
        }
        address = next;
    }

    private void emitInstruction(String text) {
        Sm83Encoding encoding =
                Sm83Encoding.of(text).orElseThrow(() -> new IllegalArgumentException("no instruction reads " + text));
        if (lastPass) {
            encoding.bytes(address, encoding.operand().isEmpty() ? 0 : value(encoding.operand()))
                    .forEach(this::emit);
        } else {
            address += encoding.length();
        }
    }

    private void emitData(String text, int length) {
        int value = lastPass ? value(text) : 0;
        if (Math.abs(value) >> (8 * length) != 0) {
            throw new IllegalArgumentException(text + " is too large");
        }
        for (int index = 0; index < length; index++) {
            emit(value >> (8 * index));
        }
    }

    private void emitTable(List<String> arguments) {
        if (arguments.size() != 2) {
            throw new IllegalArgumentException("a table needs a count and a value");
        }
        IntStream.range(0, value(arguments.get(0)))
                .forEach(n -> emit(
                        (int) Sm83Expression.evaluate(arguments.get(1), name -> name.equals("n") ? n : lookUp(name))));
    }

    private void emit(int octet) {
        if (address >= rom.length) {
            throw new IllegalArgumentException("this lies outside the ROM");
        }
        rom[address++] = (byte) octet;
    }

    private void define(String name, int value) {
        if (symbols.put(inScope(name), value) != null && !lastPass) {
            throw new IllegalArgumentException(name + " is defined twice");
        }
    }

    private int value(String text) {
        return (int) Sm83Expression.evaluate(text, this::lookUp);
    }

    private int lookUp(String name) {
        Integer value = symbols.get(inScope(name));
        if (value == null) {
            throw new IllegalArgumentException(name + " is not defined");
        }
        return value;
    }

    private String inScope(String name) {
        return name.startsWith(".") ? scope + name : name;
    }
}

package chip8.editor.dap.inspect;

import chip8.core.State;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.host.computer.Computer;
import chip8.octo.Assembly;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A register or a timer, as one frame sees it.
 *
 * @param name its alias, if it has one
 * @param target what the debugger calls it in every frame
 */
record Register(String name, String target, int value, Kind kind) {
    enum Kind {
        GENERAL,
        POINTER,
        OTHER
    }

    private static final Set<String> TAKEN_NAMES = Set.of("i", "pc", "dt", "st");

    /** Aliases are those in force at the address. */
    static List<Register> all(Debugger debugger, int address) {
        State now = debugger.now();
        List<Register> all = new ArrayList<>();
        for (int number = 0; number < 16; number++) {
            String target = "v" + Hex.digits(number, 1);
            String alias = debugger.vocabulary().alias(number, address);
            String name = alias.isEmpty() ? target : TAKEN_NAMES.contains(alias) ? alias + " (" + target + ")" : alias;
            all.add(new Register(name, target, now.v().get(number), Kind.GENERAL));
        }
        // Capitals reach these even where an alias has taken the name.
        all.add(new Register("i", "I", now.i(), Kind.POINTER));
        all.add(new Register("pc", "PC", now.pc(), Kind.POINTER));
        all.add(new Register("dt", "DT", now.delayTimer(), Kind.OTHER));
        all.add(new Register("st", "ST", now.soundTimer(), Kind.OTHER));
        Computer computer = debugger.position().routine();
        if (computer != null) {
            for (Computer.Register register : computer.registers()) {
                String name = "$" + register.name();
                all.add(new Register(name, name, now.host().get(register.cell()), Kind.OTHER));
            }
        }
        return all;
    }

    /** By any of its aliases, or by its own name. */
    static Optional<Register> find(Debugger debugger, int address, String name) {
        List<Register> all = all(debugger, address);
        Assembly assembly = debugger.vocabulary().assembly();
        return all.stream()
                .filter(register -> register.name().equals(name))
                .findFirst()
                .or(() -> Optional.ofNullable(assembly)
                        .map(built -> built.aliasesAt(address).get(name))
                        .map(all::get))
                .or(() -> all.stream()
                        .filter(register -> register.target().equalsIgnoreCase(name))
                        .findFirst());
    }
}

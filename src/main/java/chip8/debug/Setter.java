package chip8.debug;

import static java.util.Objects.requireNonNull;

import chip8.core.Status;
import chip8.host.computer.Computer;
import java.util.Locale;

/** Gives a register, a timer or a byte the value that the user asks for. */
final class Setter {
    private final Debugger debugger;

    Setter(Debugger debugger) {
        this.debugger = debugger;
    }

    void set(String target, String expression) {
        int value = debugger.evaluate(expression);
        int register = Expression.register(
                target, debugger.vocabulary(), debugger.position().address());
        String name = target.toLowerCase(Locale.ROOT);
        int max = register < 0 && (name.equals("i") || name.equals("pc"))
                ? debugger.now().memory().size() - 1
                : 0xFF;
        Computer.Register ofHost = Expression.hostRegister(target, debugger.vocabulary());
        if (ofHost != null) {
            setHost(ofHost, value);
            return;
        }
        if (value > max || value < (max == 0xFF ? -128 : 0)) {
            throw new IllegalArgumentException(value + " does not fit in " + target + ", which holds 0 to " + max);
        }
        int stored = value & max;
        if (register >= 0) {
            debugger.edit(machine -> machine.v[register] = stored);
        } else if (target.startsWith("[") && target.endsWith("]")) {
            int address = debugger.address(target.substring(1, target.length() - 1));
            debugger.edit(machine -> machine.ram.write(address, stored));
        } else {
            debugger.edit(
                    switch (name) {
                        case "i" -> machine -> machine.i = stored;
                        case "dt" -> machine -> machine.delayTimer = stored;
                        case "st" -> machine -> machine.soundTimer = stored;
                        case "pc" ->
                            machine -> {
                                machine.pc = stored;
                                machine.status = new Status.Running();
                            };
                        default ->
                            throw new IllegalArgumentException("'" + target
                                    + "' cannot be set; name v0 to vF, an alias, i, pc, dt, st or [address]");
                    });
        }
    }

    private void setHost(Computer.Register register, int value) {
        if (debugger.position().routine() == null || value < 0 || value > register.max()) {
            throw new IllegalArgumentException(
                    "$" + register.name() + " can be set from 0 to " + register.max() + ", inside a routine");
        }
        debugger.edit(machine -> {
            machine.host[register.cell()] = value;
            requireNonNull(debugger.position().routine()).readBack(machine);
        });
    }
}

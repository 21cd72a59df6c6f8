package chip8.debug;

import static java.util.Objects.requireNonNull;

import chip8.core.Draft;
import chip8.core.Status;
import chip8.host.computer.Computer;
import chip8.play.Timeline;
import java.util.Locale;
import java.util.function.Consumer;

/** Changes the machine as the user asks, which starts a new future. */
public final class StateEditor {
    private final Debugger debugger;

    StateEditor(Debugger debugger) {
        this.debugger = debugger;
    }

    /** Sets a register, a timer or {@code [address]}. */
    public void set(String target, String expression) {
        int value = debugger.reader().evaluate(expression);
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
            edit(machine -> machine.v[register] = stored);
        } else if (target.startsWith("[") && target.endsWith("]")) {
            int address = debugger.reader().address(target.substring(1, target.length() - 1));
            edit(machine -> machine.ram.write(address, stored));
        } else {
            edit(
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

    public void write(int start, byte[] bytes) {
        edit(machine -> {
            for (int index = 0; index < bytes.length; index++) {
                machine.ram.write(start + index, bytes[index] & 0xFF);
            }
        });
    }

    /** For the rest of the frame in progress, which has read the keypad already. */
    public void setKey(int key, boolean down) {
        edit(machine -> machine.keys = down ? machine.keys | 1 << key : machine.keys & ~(1 << key));
    }

    private void setHost(Computer.Register register, int value) {
        if (debugger.position().routine() == null || value < 0 || value > register.max()) {
            throw new IllegalArgumentException(
                    "$" + register.name() + " can be set from 0 to " + register.max() + ", inside a routine");
        }
        edit(machine -> {
            machine.host[register.cell()] = value;
            requireNonNull(debugger.position().routine()).readBack(machine);
        });
    }

    /** After a change, a faulted program may try again. */
    private void edit(Consumer<Draft> change) {
        debugger.showChangesFromHere();
        Timeline timeline = debugger.timeline();
        Draft machine = new Draft(timeline.cpu(), timeline.now());
        change.accept(machine);
        if (machine.status instanceof Status.Fault) {
            machine.status = new Status.Running();
        }
        timeline.edit(machine.freeze());
    }
}

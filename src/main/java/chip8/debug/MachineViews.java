package chip8.debug;

import chip8.core.Memory;
import chip8.core.State;
import chip8.core.text.Hex;
import chip8.host.computer.Computer;
import chip8.play.ScreenText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The commands that show the machine: its registers, memory, screen and calls. */
final class MachineViews {
    private static final int BYTES_IN_ROW = 16;
    private static final int MAX_BYTES = 0x10000;

    /** An address may hold spaces, so the count is what follows a gap with no operator on either side. */
    private static final Pattern ADDRESS_AND_COUNT =
            Pattern.compile("(.*[^-+*/%&|^<>=~?:(\\[ ,])[ ,]+([\\p{L}\\p{N}(\\[].*)");

    private final Debugger debugger;

    MachineViews(Debugger debugger) {
        this.debugger = debugger;
    }

    void registers() {
        State now = debugger.now();
        for (int register = 0; register < 16; register++) {
            show(
                    "v" + Hex.digits(register, 1),
                    now.v().get(register),
                    debugger.vocabulary().alias(register, debugger.position().address()));
        }
        show("i", now.i(), debugger.vocabulary().label(now.i()));
        show("pc", now.pc(), debugger.vocabulary().label(now.pc()));
        show("dt", now.delayTimer(), "");
        show("st", now.soundTimer(), "");
        Computer computer = debugger.position().routine();
        if (computer != null) {
            computer.registers()
                    .forEach(register -> show("$" + register.name(), now.host().get(register.cell()), ""));
        }
    }

    private void show(String name, int value, String meaning) {
        debugger.say((name + " = " + Expression.format(value) + "  " + meaning).strip());
    }

    /** The dump ends where memory does. */
    void memory(String text) {
        Matcher parts = ADDRESS_AND_COUNT.matcher(text);
        boolean counted = parts.matches();
        int start = debugger.reader().address(counted ? parts.group(1) : text);
        int count = counted ? debugger.reader().evaluate(parts.group(2)) : BYTES_IN_ROW;
        if (count < 1 || count > MAX_BYTES) {
            throw new IllegalArgumentException("'mem' shows 1 to " + MAX_BYTES + " bytes, not " + count);
        }
        Memory memory = debugger.now().memory();
        int end = Math.min(memory.size(), start + count);
        for (int row = start; row < end; row += BYTES_IN_ROW) {
            debugger.say(Hex.address(row) + "  "
                    + IntStream.range(row, Math.min(end, row + BYTES_IN_ROW))
                            .mapToObj(address -> Hex.digits(memory.get(address), 2))
                            .collect(Collectors.joining(" ")));
        }
    }

    void screen() {
        ScreenText.lines(debugger.now().screen()).forEach(debugger::say);
    }

    void stack() {
        List<Integer> addresses = debugger.position().callStack();
        for (int level = 0; level < addresses.size(); level++) {
            debugger.say("#" + level + " "
                    + debugger.vocabulary().describe(debugger.now().memory(), addresses.get(level)));
        }
    }
}
